#include <inlay/limits.h>

#include <inlay/error.h>

#include <string>

namespace inlay {

void Limit::refuse(std::string_view owner) const {
    std::string figure = std::to_string(most);
    for (std::size_t end = figure.size(); end > 3; end -= 3)
        figure.insert(end - 3, 1, ',');
    throw Error(std::string(owner) + " is past the limit on " + std::string(name) + ", which is " + figure + " " +
                std::string(unit));
}

} // namespace inlay
