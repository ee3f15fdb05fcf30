// Reading, spelling and comparing the value of any property.

#include "core/member_text.h"
#include "core/properties.h"
#include <inlay/error.h>

#include <charconv>
#include <functional>
#include <sstream>

namespace inlay {

namespace {

using TextList = std::vector<std::string>;

TextList linesIn(const std::string& text) {
    TextList lines;
    std::istringstream stream(text);
    for (std::string line; std::getline(stream, line);)
        if (const auto last = line.find_last_not_of(" \t\r"); last != std::string::npos)
            lines.push_back(line.substr(0, last + 1));
    return lines;
}

template <class Items, class Spell = std::identity>
std::string listed(const Items& items, std::string_view separator, Spell spell = {}) {
    std::string text;
    for (const auto& item : items)
        text.append(&item == &*items.begin() ? "" : separator).append(std::invoke(spell, item));
    return text;
}

template <class Owner>
TextList labelsOf(const Owner& owner, LabelPlace at) {
    TextList texts;
    if constexpr (std::is_same_v<Owner, Edge>)
        for (const Label& label : owner.labels)
            if (label.at == at)
                texts.push_back(label.text);
    return texts;
}

/// Replaces the labels at one place. One whose text stays keeps its size; all keep where they were dragged.
template <class Owner>
void setLabels(Owner& owner, LabelPlace at, const TextList& texts) {
    if constexpr (std::is_same_v<Owner, Edge>) {
        auto text = texts.begin();
        std::vector<Label> labels;
        for (Label& label : owner.labels) {
            if (label.at == at && text == texts.end())
                continue;
            if (label.at == at && std::exchange(label.text, *text) != *text)
                label.size.reset();
            text += label.at == at ? 1 : 0;
            labels.push_back(std::move(label));
        }
        for (; text != texts.end(); ++text)
            labels.push_back({*text, at});
        owner.labels = std::move(labels);
    }
}

std::array<std::string_view, 2> truthWords(const std::array<std::string_view, 2>& own) {
    return own[0].empty() ? std::array<std::string_view, 2>{"false", "true"} : own;
}

} // namespace

template <class Owner>
std::string Property<Owner>::textOf(const Owner& owner) const {
    return std::visit(
        Overloaded{[&](bool Owner::*member) { return std::string(truthWords(words)[owner.*member]); },
                   [&](double Owner::*member) {
                       std::array<char, 32> digits{};
                       return std::string(digits.begin(),
                                          std::to_chars(digits.begin(), digits.end(), owner.*member).ptr);
                   },
                   [&](std::string Owner::*member) { return owner.*member; },
                   [&](TextList Owner::*member) { return listed(owner.*member, "\n"); },
                   [&](std::vector<Member> Owner::*member) { return listed(owner.*member, "\n", memberText); },
                   [&](field::Colour<Owner> colour) { return owner.*colour.member; },
                   [&](const field::Word<Owner>& word) {
                       return std::string(word.get(owner) == none ? "" : word.words[word.get(owner)]);
                   },
                   [&](field::Labels labels) {
                       const TextList texts = labelsOf(owner, labels.at);
                       return labels.at == LabelPlace::Center && !texts.empty() ? texts.front() : listed(texts, "\n");
                   }},
        field);
}

template <class Owner>
void Property<Owner>::set(Owner& owner, const std::string& text) const {
    const auto require = [&](bool holds, const std::string& expected) {
        if (!holds)
            throw Error("'" + std::string(name) + "' must be " + expected + ", not '" + text + "'");
    };
    std::visit(Overloaded{[&](bool Owner::*member) {
                              const auto [no, yes] = truthWords(words);
                              require(text == yes || text == no, std::string(yes).append(" or ").append(no));
                              owner.*member = text == yes;
                          },
                          [&](double Owner::*member) {
                              const char* end = text.data() + text.size();
                              const auto result = std::from_chars(text.data(), end, owner.*member);
                              require(result.ec == std::errc{} && result.ptr == end, "a number");
                          },
                          [&](std::string Owner::*member) { owner.*member = text; },
                          [&](TextList Owner::*member) { owner.*member = linesIn(text); },
                          [&](std::vector<Member> Owner::*member) {
                              (owner.*member).clear();
                              std::ranges::transform(linesIn(text), std::back_inserter(owner.*member), parseMember);
                          },
                          [&](field::Colour<Owner> colour) { owner.*colour.member = text; },
                          [&](const field::Word<Owner>& word) {
                              const auto found = std::ranges::find(word.words, text);
                              const bool isKnown = found != word.words.end();
                              require(isKnown || (word.isOptional && text.empty()),
                                      "one of " + listed(word.words, ", "));
                              word.set(owner, isKnown ? static_cast<int>(found - word.words.begin()) : none);
                          },
                          [&](field::Labels labels) {
                              if (labels.at != LabelPlace::Center)
                                  return setLabels(owner, labels.at, linesIn(text));
                              // Further centre labels, which other programs' files may have, stay.
                              TextList texts = labelsOf(owner, labels.at);
                              texts.resize(std::max<std::size_t>(texts.size(), 1));
                              texts.front() = text;
                              std::erase(texts, "");
                              setLabels(owner, labels.at, texts);
                          }},
               field);
}

template <class Owner>
bool Property<Owner>::isEqual(const Owner& a, const Owner& b) const {
    return std::visit(Overloaded{[&](field::Colour<Owner> colour) { return a.*colour.member == b.*colour.member; },
                                 [&](field::Word<Owner> word) { return word.get(a) == word.get(b); },
                                 [&](field::Labels labels) { return labelsOf(a, labels.at) == labelsOf(b, labels.at); },
                                 [&](auto member) { return a.*member == b.*member; }},
                      field);
}

template <class Owner>
bool Property<Owner>::isDefault(const Owner& owner) const {
    static const Owner blank;
    return isEqual(owner, blank);
}

template <class Owner>
void Property<Owner>::copy(const Owner& from, Owner& to) const {
    std::visit(Overloaded{[&](field::Colour<Owner> colour) { to.*colour.member = from.*colour.member; },
                          [&](field::Word<Owner> word) { word.set(to, word.get(from)); },
                          [&](field::Labels labels) { setLabels(to, labels.at, labelsOf(from, labels.at)); },
                          [&](auto member) { to.*member = from.*member; }},
               field);
}

template <class Owner>
const Property<Owner>& propertyNamed(std::string_view name, const std::string& owner) {
    const auto table = propertiesOf<Owner>();
    const auto found = std::ranges::find(table, name, &Property<Owner>::name);
    if (found == table.end())
        throw Error(owner + " has no setting '" + std::string(name) + "'; it has " +
                    listed(table, ", ", &Property<Owner>::name));
    return *found;
}

template struct Property<Node>;
template struct Property<Edge>;
template struct Property<Settings>;
template const Property<Node>& propertyNamed(std::string_view, const std::string&);
template const Property<Edge>& propertyNamed(std::string_view, const std::string&);
template const Property<Settings>& propertyNamed(std::string_view, const std::string&);

} // namespace inlay
