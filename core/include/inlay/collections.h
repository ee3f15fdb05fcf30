#pragma once

#include <algorithm>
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

inline void sortUnique(std::vector<int>& indices) {
    std::sort(indices.begin(), indices.end());
    indices.erase(std::unique(indices.begin(), indices.end()), indices.end());
}

} // namespace inlay
