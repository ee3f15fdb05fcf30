#include "core/links.h"

#include <algorithm>
#include <string>

namespace inlay {

bool isSafeLink(std::string_view address) {
    // Browsers skip control characters and leading blanks, which could hide a scheme.
    if (address.empty() || address[0] == ' ' ||
        std::ranges::any_of(address, [](unsigned char byte) { return byte < ' '; }))
        return false;
    const std::size_t end = address.find_first_of(":/?#");
    if (end == std::string_view::npos || address[end] != ':')
        return !address.starts_with("//") && address.find('\\') == std::string_view::npos;
    std::string scheme(address.substr(0, end));
    std::ranges::transform(scheme, scheme.begin(), [](unsigned char letter) { return std::tolower(letter); });
    return scheme == "http" || scheme == "https" || scheme == "mailto";
}

} // namespace inlay
