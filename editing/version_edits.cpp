// The edit that takes over another version of the diagram.

#include "core/versions/reconciling.h"
#include "editing/operations.h"
#include <inlay/document.h>

namespace inlay {

void perform(Transaction& transaction, const edit::Reconcile& reconcile) {
    transaction.settle();
    const Diagram& present = transaction.diagram();
    reconcile.version.validate();
    const Match pairs = match(reconcile.version, present);
    Diagram next = inEarlierSlots(
        reconcile.keepsDrawing ? reconciled(reconcile.version, present, pairs) : reconcile.version, present, pairs);
    transaction.adopt(Document(std::move(next), transaction.metrics(), transaction.progress()).diagram());
}

} // namespace inlay
