#pragma once

#include <inlay/document.h>

#include <random>

namespace inlay::test {

/// Makes edits that a user might make to whatever the document shows. Some make no sense, and are refused.
class RandomUser {
public:
    RandomUser(const Document& document, std::mt19937& random) : document_(document), random_(random) {}

    /// Changes only the view.
    Edit look();
    Edit any();

private:
    Edit change();
    Edit restructure();
    Edit shape();
    Edit arrange();

    int between(int least, int most);
    Point offset(int most);
    int pick(const std::vector<int>& slots);
    std::string newId();
    std::string anyNode();
    std::string anyLine();
    std::string anyContainer();

    const Document& document_;
    std::mt19937& random_;
    int made_ = 0;
};

} // namespace inlay::test
