#include "formats/uml/parser.h"

namespace inlay::formats::uml {

Diagram Parser::read() {
    while (statements.advance()) {
        if (statements.text() == "}")
            scopes.close();
        else if (!atLine(statements.number(), [&] { return readStatement(Scanner(statements.text())); }))
            warnings.add(statements.number(), concat({"'", statements.text(), "' is not understood, and is left out"}));
    }
    scopes.requireClosed(opening());
    conclude();
    return draft.finish();
}

} // namespace inlay::formats::uml
