#include "formats/codec.h"

namespace inlay::formats {

std::size_t Input::choosePage(Texts names) {
    pages = std::move(names);
    if (page < 1 || page > std::ssize(pages))
        throw Error(concat({"there is no page ", std::to_string(page), "; the file has ",
                            pages.size() == 1 ? "one page" : std::to_string(pages.size()) + " pages"}));
    return page - 1;
}

} // namespace inlay::formats
