#include "planarize/path_search.h"

namespace inlay::planarize {
namespace {

/// A face is passed with at most so many headings; more would mean a spiral.
constexpr int headingsPerFace = 3;

/// Whether `place` lies strictly between the two others, going on around a face.
bool liesBetween(int from, int place, int to) {
    return from < to ? from < place && place < to : from < place || place < to;
}

} // namespace

std::vector<Touch> PathSearch::between(const Embedding& embedding, const SearchEnd& from, const SearchEnd& to,
                                       int limit) {
    embedding_ = &embedding;
    run(from, &to, limit);
    return found_;
}

void PathSearch::spread(const Embedding& embedding, const SearchEnd& from, int limit) {
    embedding_ = &embedding;
    run(from, nullptr, limit);
}

void PathSearch::run(const SearchEnd& from, const SearchEnd* to, int limit) {
    const Faces& faces = embedding_->faces;
    goal_ = to;
    wire_ = from.wire;
    rise_ = from.isTarget ? -1 : 1;
    limit_ = limit;
    found_.clear();
    visits_.clear();
    tried_.clear();
    for (std::vector<int>& bucket : byCost_)
        bucket.clear();
    firstVisit_.assign(faces.count(), none);
    work += faces.count() / 4 + 10;
    if (wire_.upward) {
        firstTried_.assign(faces.count(), none);
        crossedIn_.resize(embedding_->graph.edgeSlots());
        traced_ = none;
    } else {
        queuedCost_.assign(faces.count(), unreachable);
        goalCorner_.assign(faces.count(), none);
        if (to != nullptr)
            for (const Dart dart : embedding_->graph.around(to->vertex))
                goalCorner_[faces.leftOf(dart)] = dart;
    }
    seed(from);
    // The buckets grow while they are read.
    for (std::size_t cost = 0; cost < byCost_.size(); ++cost) { // NOLINT(modernize-loop-convert)
        for (std::size_t k = 0; k < byCost_[cost].size() && found_.empty(); ++k) {
            if (wire_.upward)
                crossRising(byCost_[cost][k]);
            else
                crossFreely(byCost_[cost][k]);
        }
    }
}

void PathSearch::seed(const SearchEnd& from) {
    const Embedding& embedding = *embedding_;
    if (from.vertex == none) {
        for (Dart dart = 0; dart < embedding.graph.dartSlots(); ++dart)
            if (embedding.piece(dart).wire.id == wire_.id && embedding.rise(dart) != 0)
                push({{dart, true, embedding.rise(dart) == rise_ ? 0 : 1}});
        work += embedding.graph.dartSlots() / 4;
        return;
    }
    for (const Dart corner : embedding.graph.around(from.vertex)) {
        const auto [first, last] = wire_.upward ? embedding.offsetsFor(corner, rise_) : std::pair(0, 0);
        for (int offset = first; offset <= last; offset += 2)
            push({{corner, false, offset}});
    }
}

void PathSearch::push(const Visit& visit) {
    if (visit.cost > limit_)
        return;
    if (!wire_.upward) {
        int& queued = queuedCost_[embedding_->faces.leftOf(visit.entry.dart)];
        if (visit.cost >= queued)
            return;
        queued = visit.cost;
    }
    if (static_cast<std::size_t>(visit.cost) >= byCost_.size())
        byCost_.resize(visit.cost + 1);
    byCost_[visit.cost].push_back(static_cast<int>(visits_.size()));
    visits_.push_back(visit);
}

void PathSearch::crossFreely(int index) {
    const int cost = visits_[index].cost;
    const int face = embedding_->faces.leftOf(visits_[index].entry.dart);
    if (firstVisit_[face] != none)
        return;
    firstVisit_[face] = index;
    if (goalCorner_[face] != none) {
        found_ = trace(index);
        found_.push_back({goalCorner_[face]});
        return;
    }
    work += embedding_->faces.size(face);
    for (const Dart dart : embedding_->faces.boundary(face))
        push({{twin(dart), true}, cost + embedding_->weight(dart), index});
}

int PathSearch::placeOf(const Touch& touch) const {
    return 2 * embedding_->faces.place(touch.dart) + (touch.onEdge ? 1 : 0);
}

/// A straight chord meets the boundary ahead of its start with a heading greater by 1, and behind it less by 1.
/// In the outer face it may also go round the other way.
void PathSearch::crossRising(int index) {
    const Touch entry = visits_[index].entry;
    const int face = embedding_->faces.leftOf(entry.dart);
    if (firstVisit_[face] == none)
        firstVisit_[face] = index;
    const int heading = embedding_->headingAt(entry.dart, entry.onEdge) + entry.offset;
    scan(index, heading + 1, true, false);
    scan(index, heading - 1, false, face == embedding_->outer);
    if (face == embedding_->outer) {
        scan(index, heading - 3, true, true);
        scan(index, heading + 3, false, false);
    }
}

PathSearch::Tried* PathSearch::triedWith(int face, int heading) {
    int count = 0;
    for (int k = firstTried_[face]; k != none; k = tried_[k].next, ++count)
        if (tried_[k].heading == heading)
            return &tried_[k];
    if (count >= headingsPerFace * (face == embedding_->outer ? 2 : 1))
        return nullptr;
    tried_.push_back({heading, 0, 2 * embedding_->faces.size(face), firstTried_[face]});
    firstTried_[face] = static_cast<int>(tried_.size()) - 1;
    return &tried_.back();
}

bool PathSearch::fitsEarlierChords(int from, int to, bool outerAhead, bool isOuter) const {
    const Chord own = outerAhead ? Chord{from, to} : Chord{to, from};
    return std::ranges::all_of(chords_, [&](const Chord& other) {
        const bool inItsOuterPart = liesBetween(other.from, from, other.to);
        if (inItsOuterPart != liesBetween(other.from, to, other.to))
            return false;
        return !isOuter || inItsOuterPart || liesBetween(own.from, other.from, own.to);
    });
}

void PathSearch::scan(int index, int heading, bool ahead, bool outerAhead) {
    const Embedding& embedding = *embedding_;
    const Visit visit = visits_[index];
    const int face = embedding.faces.leftOf(visit.entry.dart);
    const int start = placeOf(visit.entry);
    Tried* tried = found_.empty() ? triedWith(face, heading) : nullptr;
    work += 2;
    if (tried == nullptr)
        return;
    const int first = ahead ? std::max(start + 1, tried->low) : tried->low;
    const int end = ahead ? tried->high : std::min(start, tried->high);
    if (first >= end)
        return;

    if (std::exchange(traced_, index) != index) {
        ++tracings_;
        chords_.clear();
        for (int k = index; k != none; k = visits_[k].parent) {
            const Visit& step = visits_[k];
            ++work;
            if (step.entry.onEdge)
                crossedIn_[edgeOf(step.entry.dart)] = tracings_;
            if (step.parent == none || embedding.faces.leftOf(twin(step.entry.dart)) != face)
                continue;
            const int in = placeOf(visits_[step.parent].entry);
            const int out = placeOf({twin(step.entry.dart), true});
            chords_.push_back(step.outerAhead ? Chord{in, out} : Chord{out, in});
        }
    }
    (ahead ? tried->high : tried->low) = ahead ? first : end;

    work += end - first;
    const std::span<const Dart> boundary = embedding.faces.boundary(face);
    for (int place = first; place < end; ++place) {
        const Dart dart = boundary[place / 2];
        const bool onEdge = place % 2 == 1;
        const int offset = heading - embedding.headingAt(dart, onEdge);
        bool arrives = false;
        if (onEdge) {
            const int rise = embedding.rise(dart);
            if (rise != 0 && offset != (rise == rise_ ? 1 : 0))
                continue;
            arrives = rise != 0 && embedding.piece(dart).wire.id == wire_.id;
            if ((arrives && (goal_ == nullptr || goal_->vertex != none)) || crossedIn_[edgeOf(dart)] == tracings_)
                continue;
        } else {
            if (goal_ == nullptr || embedding.graph.tail(dart) != goal_->vertex)
                continue;
            const auto [least, most] = embedding.offsetsFor(dart, -rise_);
            if ((offset - least) % 2 != 0 || (embedding.isAnchored(goal_->vertex) && (offset < least || offset > most)))
                continue;
            arrives = true;
        }
        if (!chords_.empty() && !fitsEarlierChords(start, place, outerAhead, face == embedding.outer))
            continue;
        if (arrives) {
            found_ = trace(index);
            found_.push_back({dart, onEdge, offset});
            return;
        }
        push({{twin(dart), true, offset}, visit.cost + embedding.weight(dart), index, outerAhead});
    }
}

std::vector<Touch> PathSearch::trace(int index) const {
    std::vector<Touch> touches;
    for (; index != none; index = visits_[index].parent) {
        touches.push_back(visits_[index].entry);
        if (visits_[index].parent != none)
            touches.back().dart = twin(touches.back().dart);
    }
    std::ranges::reverse(touches);
    return touches;
}

} // namespace inlay::planarize
