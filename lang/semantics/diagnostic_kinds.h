// What can be wrong with declarations, names and types. See lang/source/diagnostic_kinds.h.
#pragma once

// clang-format off
#define TAMP_SEMANTIC_DIAGNOSTICS(X)                                                                                   \
  X(KnownClassMissing,          "the class library lacks {}, which the language needs")                                \
  X(MainClassMissing,           "cannot find the main class {}")                                                       \
  X(MainMissing,                "there is no main method to run; declare 'public static void main(String[] args)'")    \
  X(CompilerFault,              "internal error in Tamp's compiler: {}")                                               \
  X(DependenciesTooDeep,        "this depends on more than {} {}, which is Tamp's limit")                              \
  X(ReservedPackage,            "package {} belongs to Tamp's library")                                                \
  X(LeftOut,                    "{} is not supported: {} are left out of Tamp")                                        \
  X(NotInLibrary,               "class {} is not in Tamp's library{}")                                                 \
  X(InternalClass,              "{} is internal to Tamp's library")                                                    \
  X(UnknownPackage,             "cannot find package {}")                                                              \
  X(UnknownClass,               "cannot find class '{}'{}")                                                            \
  X(UnknownVariable,            "cannot find variable '{}'{}")                                                         \
  X(UnknownMethod,              "cannot find method '{}'{}")                                                           \
  X(UnknownMember,              "{} has no {} '{}'{}")                                                                 \
  X(UnknownLabel,               "no enclosing statement has the label '{}'")                                           \
  X(AmbiguousName,              "'{}' is ambiguous between {} and {}")                                                 \
  X(ImportClash,                "{} cannot be imported, since that name already means {}")                             \
  X(Inaccessible,               "{} has {} access in {}")                                                              \
  X(StaticContext,              "non-static {} cannot be used from a static context")                                  \
  X(BeforeSuperConstructor,     "{} cannot be used before the superclass's constructor has run")                       \
  X(NotEnclosing,               "{} is not an enclosing class")                                                        \
  X(NoSuper,                    "'super' cannot be used for {} here")                                                  \
  X(RedundantSuper,             "{}.super cannot be used, since another direct supertype extends that interface")      \
  X(ForwardReference,           "field '{}' is read before its declaration is complete")                               \
  X(EnumStaticInConstructor,    "static field '{}' is not yet set while the enum's constants are made")                \
  X(DuplicateClass,             "class {} is already declared")                                                        \
  X(AlreadyDeclared,            "{} '{}' is already declared")                                                         \
  X(NotGeneric,                 "{} takes no type arguments")                                                          \
  X(TypeArgumentCount,          "wrong number of type arguments: {} takes {}")                                         \
  X(PrimitiveTypeArgument,      "a type argument cannot be the primitive type {}; use {}")                             \
  X(DiamondWithoutNew,          "'<>' can only follow 'new'")                                                          \
  X(WildcardNotAllowed,         "{} is not allowed here: a wildcard is not a type")                                    \
  X(OutOfBounds,                "type argument {} does not fit {}, which must extend {}")                              \
  X(BadBound,                   "{} cannot be here: expected a class, and after '&' only interfaces")                  \
  X(NotReifiable,               "{} cannot be made for {}, which is erased at run time")                               \
  X(GenericArrayCreation,       "cannot create a generic array of type {}")                                            \
  X(CyclicInheritance,          "cyclic inheritance involving {}")                                                     \
  X(InterfaceExpected,          "expected an interface, found {}")                                                     \
  X(ClassExpected,              "expected a class to extend, found {}")                                                \
  X(CannotExtend,               "{} cannot be extended")                                                               \
  X(GenericThrowable,           "a generic class cannot be an exception")                                              \
  X(RepeatedInterface,          "interface {} is repeated")                                                            \
  X(InheritedTwice,             "cannot inherit both {} and {}")                                                       \
  X(NotPermitted,               "{} is not permitted to extend sealed {}")                                             \
  X(SealingUnstated,            "{} must be final, sealed or non-sealed, since {} is sealed")                          \
  X(PermitsWithoutSealed,       "only a sealed class or interface has a 'permits' clause")                             \
  X(SealedWithoutSubclasses,    "sealed {} has no subclasses")                                                         \
  X(PermittedNotSubclass,       "{} is permitted, but does not directly extend {}")                                    \
  X(ModifierNotAllowed,         "modifier '{}' is not allowed here")                                                   \
  X(ModifiersClash,             "modifiers '{}' and '{}' cannot be combined")                                          \
  X(MemberNotAllowed,           "{} cannot have {}")                                                                   \
  X(OpenFieldNotPrivate,        "field '{}' must be private, since its class is {}")                                   \
  X(OpenFieldInherited,         "{} class {} cannot inherit field '{}', which is not private")                         \
  X(OperationWithoutBody,       "a public method of {} class cannot be native")                                        \
  X(BodyMissing,                "{} needs a body, or must be declared abstract")                                       \
  X(BodyNotAllowed,             "{} is abstract or native, and so cannot have a body")                                 \
  X(ErasureClash,               "{} clashes with {}: they have the same erasure")                                      \
  X(BadAccessor,                "accessor {} must be public, not static, throw nothing and return {}")                 \
  X(BadCanonicalConstructor,    "a record's canonical constructor must {}")                                            \
  X(RecordMustDelegate,         "a record's constructor that is not canonical must start with this(...)")              \
  X(RecursiveConstructor,       "constructor {} ends up calling itself")                                               \
  X(AbstractInConcrete,         "{} is not abstract, yet its method {} is")                                            \
  X(NotImplemented,             "{} is not abstract and does not implement {} of {}")                                  \
  X(CannotOverride,             "{} in {} cannot override the method in {}: {}")                                       \
  X(OverridesNothing,           "{} has @Override but overrides no method of a supertype{}")                           \
  X(DefaultsClash,              "{} inherits {} from both {} and {}, and must override it")                            \
  X(ResultsClash,               "{} has incompatible result types in {} and {}")                                       \
  X(BadElementType,             "an annotation's element cannot be of type {}")                                        \
  X(NotAnAnnotation,            "{} is not an annotation")                                                             \
  X(AnnotationMisplaced,        "@{} does not apply to this kind of declaration")                                      \
  X(RollbackWithoutAtomic,      "@RollbackOn undoes an atomic method, and '{}' is not one")                            \
  X(RollbackOnNothing,          "@RollbackOn names no exception; leave out its value to undo on all of them")          \
  X(AnnotationRepeated,         "@{} is not repeatable")                                                               \
  X(AnnotationElementMissing,   "@{} needs a value for '{}'")                                                          \
  X(TypeMismatch,               "incompatible types: expected {}, found {}{}")                                         \
  X(ImpossibleCast,             "incompatible types: {} cannot be cast to {}")                                         \
  X(NeverInstance,              "incompatible types: {} is never an instance of {}")                                   \
  X(UncheckableInstanceOf,      "whether {} is an instance of {} cannot be tested at run time")                        \
  X(PatternAlwaysMatches,       "this pattern always matches, since {} is a subtype of {}")                            \
  X(Incomparable,               "incomparable types: {} and {}")                                                       \
  X(BadOperand,                 "operator '{}' cannot be applied to {}")                                               \
  X(BadOperands,                "operator '{}' cannot be applied to {} and {}")                                        \
  X(NoMembers,                  "{} has no fields or methods")                                                         \
  X(VoidValue,                  "this call returns void, so it has no value to use")                                   \
  X(NotAValue,                  "expected a value")                                                                    \
  X(NotAVariable,               "only a variable can be assigned")                                                     \
  X(FinalNotWritable,           "cannot assign to '{}', which is final")                                               \
  X(ConstantRequired,           "{} must be a constant")                                                               \
  X(CannotInferVariable,        "cannot infer the type of '{}': {}")                                                   \
  X(NoApplicableMethod,         "no {} {} takes ({}){}")                                                               \
  X(NoImplicitSuperConstructor, "{} has no constructor without parameters, so super(...) must be called{}")            \
  X(AmbiguousCall,              "this call is ambiguous: both {} and {} match")                                        \
  X(CannotInfer,                "cannot find type arguments that fit this call of {}{}")                               \
  X(StaticInterfaceCall,        "static method {} must be called through its interface, {}")                           \
  X(StaticThroughInstance,      "static method {} must be referred to through its class")                              \
  X(AbstractSuperCall,          "{} is abstract in {}, so it cannot be called through 'super'")                        \
  X(CannotInstantiate,          "cannot create an instance of {}: {}")                                                 \
  X(NotInner,                   "{} is not an inner class, so it takes no enclosing instance")                         \
  X(OuterInstanceNeeded,        "inner class {} needs an enclosing instance of {}; should it be static?")              \
  X(ConstructorCallNotFirst,    "{}(...) must be the first statement of a constructor")                                \
  X(NoFunctionalTarget,         "a lambda or method reference needs a functional interface as its target")             \
  X(NotFunctional,              "{} is not a functional interface, which has exactly one abstract method")             \
  X(FunctionArity,              "wrong number of parameters for {}, which takes ({})")                                 \
  X(LambdaHasResult,            "this lambda yields a value, but the method of {} is void")                            \
  X(LambdaLacksResult,          "a lambda for {} must return {}")                                                      \
  X(LambdaForGenericMethod,     "a lambda cannot implement the generic method {}")                                     \
  X(NotIterable,                "expected an array or an Iterable, found {}")                                          \
  X(NotThrowable,               "expected a class that extends Throwable, found {}")                                   \
  X(RelatedAlternatives,        "{} is a subclass of the alternative {}, and so is caught already")                    \
  X(JumpOutside,                "'{}' outside {}")                                                                     \
  X(JumpOutOfSwitchExpr,        "'{}' cannot leave a switch expression")                                               \
  X(NotALoopLabel,              "'{}' is not the label of a loop")                                                     \
  X(ReturnValueMissing,         "this method must return {}")                                                          \
  X(ReturnValueUnexpected,      "{} cannot return a value")                                                            \
  X(ReturnInCompactConstructor, "a compact constructor cannot have 'return'")                                          \
  X(BadSelector,                "cannot switch on {}; expected int, a narrower integer, String or an enum")            \
  X(EnumLabelExpected,          "expected the unqualified name of a constant of {}")                                   \
  X(DuplicateCase,              "duplicate case label")                                                                \
  X(SwitchWithoutResults,       "this switch expression never yields a value")                                         \
  X(SwitchNotExhaustive,        "this switch expression does not cover all values; {}")
// clang-format on
