#include "vm/natives/natives.h"

#include "vm/model/image.h"

namespace tamp::vm {

void bindNatives(Image& image) {
  NativeTable table;
  for (auto add : {addObjectNatives, addClassNatives, addThreadNatives, addSystemNatives, addFileNatives,
                   addNumberNatives, addRegexNatives})
    add(table);
  for (Method& method : image.methods()) {
    if (method.declaration->isNative && method.owner->declaration->isLibrary) {
      method.native = table.find(method.declaration->name);
    }
  }
}

}  // namespace tamp::vm
