#pragma once

#include <numeric>
#include <vector>

namespace inlay {

class DisjointSets {
public:
    explicit DisjointSets(int count) : parent_(count) { std::iota(parent_.begin(), parent_.end(), 0); }

    int find(int item) {
        while (parent_[item] != item)
            item = parent_[item] = parent_[parent_[item]];
        return item;
    }

    /// Returns whether they were apart.
    bool unite(int a, int b) {
        a = find(a);
        b = find(b);
        parent_[b] = a;
        return a != b;
    }

private:
    std::vector<int> parent_;
};

} // namespace inlay
