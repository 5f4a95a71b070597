// The recursive-descent parser behind parser.h: one function for each production of JLS 19.
//
// An error that leaves the parser lost unwinds to the nearest statement or member, which is then skipped whole.
#pragma once

#include <vector>

#include "lang/syntax/parser.h"
#include "lang/syntax/token_stream.h"

namespace tamp::lang {

class Grammar {
 public:
  Grammar(const SourceFile& file, Position from, const ParseContext& context);

  CompilationUnit* parseFile();
  Block* parseSkippedBody();

 private:
  // How far an error unwinds.
  struct SkipConstruct {};
  struct LeaveMethod {};
  struct GiveUp {};

  // One level of the tree, held while its children are parsed. Enforces the limits of lang/source/limits.h.
  class Level {
   public:
    enum class Kind : uint8_t { Nested, Chained };
    Level(Grammar& grammar, Kind kind);
    Level(const Level&) = delete;
    Level& operator=(const Level&) = delete;
    ~Level();

    // Puts all that was parsed at this level under a new parent, as each `+` does in `a + b + c`.
    void addLink();

   private:
    Grammar& grammar_;
    Kind kind_;
    int outerDeepest_;
  };

  // What a class body belongs to.
  struct Owner {
    Name name;  // None for an anonymous class or the top level.
    ClassKind kind = ClassKind::Class;
    bool hasOperations = false;
  };

  enum class Place : uint8_t { Member, Local };

  // Tokens and errors (grammar.cpp)
  Token peek(size_t ahead = 0) { return tokens_.peek(ahead); }
  bool at(Tok kind) { return peek().is(kind); }
  Position here() { return peek().span.begin; }
  bool accept(Tok kind);
  bool acceptWord(std::string_view word);
  void expect(Tok kind);
  void expectSemicolon();
  Word expectName();
  bool acceptClosingBrace(Position open);
  void reportExpected(std::string_view wanted);
  [[noreturn]] void failExpecting(std::string_view wanted);
  void skipConstruct(int braceDepth);
  Token take();

  template <typename... Arguments>
  [[noreturn]] void fail(Diag kind, Span span, const Arguments&... arguments) {
    errors_.report(kind, span, arguments...);
    throw SkipConstruct();
  }
  template <typename T>
  T* start(Position begin) {
    return makeNode<T>(arena_, {begin, begin});
  }
  template <typename T>
  T* finish(T* node) {
    node->span.end = tokens_.previousEnd();
    return node;
  }
  // One or more.
  template <typename Parse>
  auto parseSeparated(Tok separator, Parse parseItem) {
    std::vector<decltype(parseItem())> items;
    do {
      items.push_back(parseItem());
    } while (accept(separator));
    return arena_.copy(items);
  }
  // Perhaps none.
  template <typename Parse>
  auto parseParenthesizedList(Parse parseItem) {
    expect(Tok::LeftParen);
    std::span<decltype(parseItem())> items;
    if (!at(Tok::RightParen)) items = parseSeparated(Tok::Comma, parseItem);
    expect(Tok::RightParen);
    return items;
  }

  // Types, modifiers and annotations (parse_types.cpp)
  TypeTree* parseType();
  TypeTree* parseTypeOrVoid();
  TypeTree* parseLocalType();
  TypeTree* parseElementType();
  NamedTypeTree* parseNamedType(bool allowsDiamond = false);
  NamedTypeTree* parseTypeSegment(NamedTypeTree* qualifier, Word word, bool allowsDiamond);
  NamedTypeTree* toTypeName(Expr* name);
  TypeTree* parseDimensions(TypeTree* element);
  TypeTree* arrayOf(TypeTree* element);
  List<TypeTree> parseTypeList(Tok separator);
  List<TypeTree> parseTypeArguments();
  TypeTree* parseTypeArgument();
  List<TypeParameter> parseTypeParameters();
  Word expectTypeName();
  void expectGreater();
  Modifiers parseModifiers(Place place);
  Flags takeModifier(Place place);
  void skipAnnotations();
  Annotation* parseAnnotation();
  NamedTypeTree* parseAnnotationName();
  Expr* parseAnnotationValue();

  // Declarations (parse_declarations.cpp)
  void parseTopLevel(CompilationUnit& unit);
  void parseHeaderOrMember(CompilationUnit& unit, std::vector<Import*>& imports, std::vector<Decl*>& members);
  Import* parseImport();
  ClassDecl* implicitClass(const std::vector<Decl*>& members);
  bool atClass();
  ClassDecl* parseClass(Position begin, const Modifiers& modifiers);
  ClassKind parseClassKind();
  ClassDecl* parseAnonymousClass(Span errorSpan);
  List<Decl> parseClassBody(const Owner& owner);
  void parseEnumConstants(std::vector<Decl*>& members);
  VariableDecl* parseEnumConstant();
  template <typename Parse>
  void recoverAtMember(Parse parseOne);
  void parseMember(const Owner& owner, std::vector<Decl*>& members);
  void refuseStatement(const Modifiers& modifiers);
  MethodDecl* parseMethodHead(const Owner& owner, Position begin, const Modifiers& modifiers);
  void parseMethodRest(const Owner& owner, MethodDecl& method);
  List<VariableDecl> parseParameters();
  VariableDecl* parseParameter(bool isOfLambda);
  List<VariableDecl> parseDeclarators(Position begin, const Modifiers& modifiers, TypeTree* type);
  VariableDecl* parseDeclarator(Position begin, const Modifiers& modifiers, TypeTree* type);
  Expr* parseVariableInitializer();

  // Methods of open and boosted classes (parse_operations.cpp)
  bool atOperationHead();
  bool atClause();
  void refuseClauses(const Owner& owner, const MethodDecl& method);
  void parseOperation(MethodDecl& method);
  LocalVariables* parseOperationVariables();
  Literal* defaultValueOf(const VariableDecl& variable);
  Block* parseLock();
  List<Clause> parseClauses();

  // Statements (parse_statements.cpp)
  Block* parseBlock();
  void parseBlockStatement(std::vector<Stmt*>& statements);
  bool atLocalDeclaration();
  Stmt* parseLocalDeclaration();
  LocalVariables* parseLocalVariables(Position begin, const Modifiers& modifiers);
  Stmt* parseSubstatement();
  Stmt* parseStatement();
  Stmt* parseWordStatement();
  Stmt* parseLabeled();
  Expr* parseStatementExpression();
  ExprStmt* toStatement(Expr* expression);
  Expr* parseCondition();
  Stmt* parseIf();
  Stmt* parseWhile();
  Stmt* parseDoWhile();
  Stmt* parseFor();
  Stmt* parseForEach(Position begin, VariableDecl* variable);
  template <typename Jump>
  Stmt* parseJump();
  Stmt* parseReturn();
  Stmt* parseThrow();
  Stmt* parseYield();
  Stmt* parseAssert();
  Stmt* parseSynchronized();
  Stmt* parseTry();
  List<Resource> parseResources();
  Resource* parseResource();
  Catch* parseCatch();
  Stmt* parseAtomic();
  Atomic* parseAlternatives(Atomic* atomic);
  Stmt* parseSwitchStatement();
  SwitchBody parseSwitch(bool isExpression);
  SwitchCase* parseCase(SwitchBody& body, bool isFirst, bool isExpression);
  Expr* parseCaseLabel();
  size_t distanceToEndOfLabel();
  Stmt* parseArrowBody(bool isExpression);

  // Expressions (parse_expressions.cpp)
  Expr* parseExpression();
  Expr* parseConditional();
  Expr* parseBinary(int lowestPrecedence);
  Expr* parseInstanceOf(Expr* operand);
  Expr* parseUnary();
  Expr* parsePrefixed(UnaryOp op);
  Expr* parseCast();
  Expr* parseLambda();
  VariableDecl* parseLambdaParameter();
  Expr* parseSuffix(Expr* operand);
  Expr* parseDotSuffix(Expr* operand);
  Expr* parseIndex(Expr* array);
  Expr* parseGenericSuffix(Expr* name);
  Expr* parseTypeSuffix(TypeTree* type);
  Expr* parseCall(Position begin, Expr* qualifier, List<TypeTree> typeArguments, Word word);
  Expr* parseConstructorCall(Position begin, Expr* outer, List<TypeTree> typeArguments);
  Expr* parseMethodReference(Expr* qualifier);
  Expr* parsePrimary();
  Expr* parseIdentifier();
  Expr* parseSuper(Position begin, NamedTypeTree* qualifier);
  Literal* parseLiteral();
  Expr* parseNew(Position begin, Expr* outer);
  Expr* parseNewArray(Position begin, TypeTree* element);
  ArrayInitializer* parseArrayInitializer(Expr* (Grammar::*parseElement)());
  List<Expr> parseArguments();

  const SourceFile& file_;
  Arena& arena_;
  NameTable& names_;
  SyntaxErrors errors_;
  TokenStream tokens_;
  bool skipsBodies_ = false;
  Position labelEnd_ = kNowhere;  // Of the latest case label.
  int braceDepth_ = 0;
  int nesting_ = 0;
  int depth_ = 0;
  int deepest_ = 0;  // The depth of the deepest node below the current Level.
};

}  // namespace tamp::lang
