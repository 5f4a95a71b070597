// The verifier's rules for handles and proofs (section 4.1 of the first paper).
#include <algorithm>

#include "jit/ir/verifier.h"

namespace tamp::jit {
namespace {

// A constant may have been copied to a register, once for each use.
bool isSame(const Node* first, const Node* second) {
  auto original = [](const Node* value) {
    return value != nullptr && value->op == Op::Copy ? value->inputs[0] : value;
  };
  return original(first) == original(second);
}

class ProofChecker {
 public:
  ProofChecker(const Graph& graph, const vm::Image& image, const Node& node)
      : graph_(graph), image_(image), node_(node) {}

  const char* fault() const {
    switch (node_.op) {
      case Op::OpenForRead:
      case Op::OpenForWrite: return isOutermost(node_) ? nullptr : "an open takes the outermost transaction's handle";
      case Op::Commit:
      case Op::CommitSolo:
      case Op::CommitHardware:
      case Op::CommitBuffered:
      case Op::CommitNested: return isInnermost(node_) ? nullptr : "a commit takes the innermost transaction's handle";
      case Op::NoBarrier: return isInnermost(node_) || isOutermost(node_) ? nullptr : "its handle is not in scope";
      case Op::LogUndo:
        return isInnermost(node_) ? openFault(*node_.inputs.back(), true)
                                  : "an undo log takes the innermost transaction's handle";
      case Op::TxnLoad:
      case Op::TxnStore:
        return node_.inputs.back() == graph_.outermostHandle(node_.block)
                   ? nullptr
                   : "a buffered access takes the outermost transaction's handle";
      case Op::Guard:
        return node_.inputs[0]->op == Op::OpenForWrite && isOutermost(*node_.inputs[0])
                   ? nullptr
                   : "a guard needs the proof of an open for write";
      case Op::Load: return accessFault(false);
      case Op::Store:
      case Op::CompareAndSet: return accessFault(true);
      default: return nullptr;
    }
  }

 private:
  bool isOutermost(const Node& user) const { return user.inputs[0] == graph_.outermostHandle(node_.block); }
  bool isInnermost(const Node& user) const { return user.inputs[0] == graph_.innermostHandle(node_.block); }

  const char* accessFault(bool writes) const {
    auto first = std::ranges::find(node_.inputs, Type::Proof, &Node::type);
    std::span proofs(first, node_.inputs.end());
    if (!graph_.hasBarriers || graph_.modeIn(node_.block) == Mode::Plain) {
      return proofs.empty() ? nullptr : "an access outside a transaction, or before the barriers pass, takes no proof";
    }
    if (!writes)
      return proofs.size() == 1 ? openFault(*proofs[0], false) : "a load in a transaction needs the proof of an open";
    if (proofs.size() != 2) return "a store in a transaction needs the proofs of an open for write and of an undo log";
    const char* fault = openFault(*proofs[0], true);
    return fault != nullptr ? fault : logFault(*proofs[1]);
  }

  const char* openFault(const Node& proof, bool writes) const {
    if (proof.op == Op::LogUndo || (writes && proof.op == Op::OpenForRead)) return "its proof is of too weak an open";
    if (!isOutermost(proof)) return "its proof is from another transaction";
    if (proof.op == Op::NoBarrier) return exemptionFault(proof, writes ? Need::Write : Need::Read);
    const Node& holder = *proof.inputs[1];
    bool covers = usesWordRecord() ? holder.op == Op::WordRecord && isSamePlace(holder) : isSame(&holder, node_.base());
    return covers ? nullptr : "its proof is for another record";
  }

  const char* logFault(const Node& proof) const {
    if (proof.op != Op::LogUndo && proof.op != Op::NoBarrier) return "its second proof is not of an undo log";
    if (!isInnermost(proof)) return "its proof is from another transaction";
    if (proof.op == Op::NoBarrier) return exemptionFault(proof, Need::Undo);
    return isSamePlace(proof) ? nullptr : "its undo log is for another place";
  }

  enum class Need : uint8_t { Read, Write, Undo };

  const char* exemptionFault(const Node& proof, Need need) const {
    if (!isSame(proof.inputs[1], node_.base())) return "its exemption is for another object";
    bool isSolo = graph_.modeIn(node_.block) == Mode::Solo;
    bool applies = true;
    switch (static_cast<Exemption>(proof.immediate)) {
      case Exemption::Unlogged:
        applies = !node_.isOnElement() && isUnlogged(*image_.field(node_.index()).declaration);
        break;
      case Exemption::Unique: applies = need != Need::Undo; break;
      case Exemption::Imm:
      case Exemption::Full:
      case Exemption::Immutable:
      case Exemption::Unwritten: applies = need == Need::Read; break;
      case Exemption::Solo: applies = isSolo && need != Need::Undo; break;
      case Exemption::Final: applies = isSolo && need == Need::Undo; break;
      case Exemption::Hardware: applies = graph_.modeIn(node_.block) == Mode::Hardware && need == Need::Undo; break;
      case Exemption::Local: break;
    }
    return applies ? nullptr : "its exemption does not apply to it";
  }

  static bool isUnlogged(const bc::Field& field) { return field.isUnlogged || (field.isStatic && field.isFinal); }

  bool usesWordRecord() const {
    return node_.isOnElement() ? image_.arraysUseWordRecords() : image_.field(node_.index()).usesWordRecord;
  }

  bool isSamePlace(const Node& other) const {
    return isSame(other.base(), node_.base()) && other.immediate == node_.immediate &&
           isSame(other.element(), node_.element());
  }

  const Graph& graph_;
  const vm::Image& image_;
  const Node& node_;
};

}  // namespace

const char* proofFault(const Graph& graph, const vm::Image& image, const Node& node) {
  return ProofChecker(graph, image, node).fault();
}

}  // namespace tamp::jit
