#include "vm/interpreter/interpreter.h"

#include <map>

#include "lang/bytecode/flow_graph.h"
#include "vm/interpreter/frame.h"

namespace tamp::vm {
namespace {

class Interpreter final : public Engine {
 public:
  Value call(Thread& thread, const Method& method, std::span<const Value> arguments) override {
    return Frame::invoke(thread, method, arguments);
  }

  void visitRoots(Thread& thread, gc::RootVisitor& visitor) override {
    for (Frame* frame = Frame::top(thread); frame != nullptr; frame = frame->caller()) {
      frame->forEachRegisterFile([&](Value* registers, bc::Pc pc) {
        for (bc::Register live : liveReferences(frame->method(), pc)) visitor.visit(registers[live].reference);
      });
    }
  }

  void visitFrames(Thread& thread, const FrameVisitor& visitor) override {
    for (Frame* frame = Frame::top(thread); frame != nullptr && visitor(frame->method(), frame->line());) {
      frame = frame->caller();
    }
  }

 private:
  // Only the collecting thread comes here, so the caches need no lock.
  const std::vector<bc::Register>& liveReferences(const Method& method, bc::Pc pc) {
    auto [entry, isNew] = liveReferences_.try_emplace({method.id, pc});
    if (isNew) {
      const bc::Method& code = *method.declaration;
      flowGraphs_.try_emplace(method.id, code).first->second.liveBefore(pc).forEach([&](bc::Register live) {
        if (code.kindOf(live) == bc::Kind::Ref) entry->second.push_back(live);
      });
    }
    return entry->second;
  }

  std::map<bc::MethodId, bc::FlowGraph> flowGraphs_;
  std::map<std::pair<bc::MethodId, bc::Pc>, std::vector<bc::Register>> liveReferences_;
};

}  // namespace

std::unique_ptr<Engine> makeInterpreter() { return std::make_unique<Interpreter>(); }

}  // namespace tamp::vm
