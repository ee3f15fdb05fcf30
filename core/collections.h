#pragma once

#include <set>
#include <vector>

namespace inlay {

template <class Element>
void setMembership(std::set<Element>& set, Element element, bool isMember) {
    if (isMember)
        set.insert(element);
    else
        set.erase(element);
}

template <class Element>
void append(std::vector<Element>& list, const std::vector<Element>& more) {
    list.insert(list.end(), more.begin(), more.end());
}

} // namespace inlay
