#include "planarize/kernel.h"
#include "solvers/disjoint_sets.h"

namespace inlay::planarize {
namespace {

class Completer {
public:
    Completer(Embedding embedding, const MixedGraph& input, const Kernel& kernel, Random& random)
        : embedding_(std::move(embedding)), graph_(embedding_.graph), input_(input), kernel_(kernel), random_(random) {
        std::vector<Vertex> homes(input.vertices, none);
        for (std::size_t k = 0; k < kernel.vertices.size(); ++k)
            homes[kernel.vertices[k]] = embedding_.homes[k];
        embedding_.homes = std::move(homes);
    }

    Planarization run(int outerRank) {
        restoreChains();
        chooseOuterFace(outerRank);
        for (const Kernel::Link& link : kernel_.hanging)
            hang(link);
        for (std::size_t i = 0; i < input_.lines.size(); ++i)
            if (input_.lines[i].source == input_.lines[i].target)
                addLoop(embedding_.homes[input_.lines[i].source], kernel_.wires[i]);
        mergeJoints();
        for (Vertex vertex = 0, slots = graph_.vertexSlots(); vertex < slots; ++vertex)
            if (embedding_.kinds[vertex] == VertexKind::Joint && graph_.degree(vertex) > 4)
                formBus(vertex);
        return renumbered();
    }

private:
    Dart leaving(Vertex vertex, int wire) const {
        for (const Dart dart : graph_.around(vertex))
            if (embedding_.piece(dart).wire.id == wire && (isForward(dart) || !embedding_.piece(dart).wire.upward))
                return graph_.head(dart) == vertex ? dart & ~1 : dart;
        return none;
    }

    /// Spreads each chain's vertices evenly between its crossings.
    void restoreChains() {
        for (std::size_t k = 0; k < kernel_.chains.size(); ++k) {
            const std::vector<Kernel::Link>& chain = kernel_.chains[k];
            if (chain.size() == 1)
                continue;
            const Vertex start = embedding_.homes[kernel_.vertices[kernel_.graph.lines[k].source]];
            const std::vector<Dart> strand = embedding_.strand(leaving(start, chain[0].line));
            const std::size_t phase = random_.below(strand.size());
            std::size_t link = 0;
            for (std::size_t piece = 0; piece < strand.size(); ++piece) {
                Dart dart = strand[piece];
                embedding_.pieces[edgeOf(dart)].wire = kernel_.wires[chain[link].line];
                while (link + 1 < chain.size() && (link * strand.size() + phase) / (chain.size() - 1) <= piece) {
                    dart = embedding_.split(edgeOf(dart), VertexKind::Node);
                    embedding_.homes[chain[link].to] = graph_.tail(dart);
                    embedding_.pieces[edgeOf(dart)].wire = kernel_.wires[chain[++link].line];
                }
            }
        }
    }

    /// Only upward edges keep the outside where it is.
    void chooseOuterFace(int rank) {
        embedding_.refresh();
        const Faces& faces = embedding_.faces;
        DisjointSets regions(faces.count());
        for (Dart dart = 0; dart < graph_.dartSlots(); dart += 2)
            if (graph_.has(dart) && embedding_.rise(dart) == 0)
                regions.unite(faces.leftOf(dart), faces.leftOf(twin(dart)));
        std::vector<int> possible;
        for (int face = 0; face < faces.count(); ++face)
            if (regions.find(face) == regions.find(std::max(embedding_.outer, 0)))
                possible.push_back(face);
        std::ranges::stable_sort(possible, {}, [&](int face) { return -faces.size(face); });
        room_.resize(graph_.dartSlots());
        if (possible.empty())
            return;
        const int outer = possible[std::min<std::size_t>(rank, possible.size() - 1)];
        for (Dart dart = 0; dart < graph_.dartSlots(); ++dart)
            if (graph_.has(dart))
                room_[dart] = faces.leftOf(dart) == outer ? outside : faces.size(faces.leftOf(dart));
    }

    /// Darts added since the faces were traced lie in the face of their neighbours.
    void noteRoom(Vertex vertex, int room) {
        room_.resize(graph_.dartSlots());
        for (const Dart dart : graph_.around(vertex))
            room_[dart] = room_[twin(dart)] = room;
    }

    Touch roomiest(const std::vector<Touch>& places) {
        Touch best;
        std::tuple<bool, int, int> bestScore{false, -1, 0};
        for (const Touch& touch : places) {
            // A branch that joins beside a joint lengthens a bus, and starts no second one.
            const bool besideJoint = touch.onEdge && (embedding_.kinds[graph_.tail(touch.dart)] == VertexKind::Joint ||
                                                      embedding_.kinds[graph_.head(touch.dart)] == VertexKind::Joint);
            const std::tuple score(besideJoint, room_[touch.dart], random_.below(1000));
            if (score > bestScore) {
                best = touch;
                bestScore = score;
            }
        }
        return best;
    }

    std::vector<Touch> corners(Vertex vertex, int rise) const {
        std::vector<Touch> places;
        for (const Dart corner : graph_.around(vertex)) {
            const auto [first, last] = rise != 0 ? embedding_.offsetsFor(corner, rise) : std::pair(0, 0);
            for (int offset = first; offset <= last; offset += 2)
                places.push_back({corner, false, offset});
        }
        return places;
    }

    /// Makes the first edge of a graph that is a tree.
    void plant(Vertex source, Vertex target, EmbeddedEdge wire) {
        const Dart dart = embedding_.addEdge({wire});
        graph_.attach(dart, source);
        graph_.attach(twin(dart), target);
        embedding_.angles[dart] = source == target ? 0 : 2;
        embedding_.angles[twin(dart)] = 2;
        embedding_.down[twin(dart)] = 1;
        noteRoom(source, outside);
        if (source == target)
            room_[dart] = 0;
    }

    void hang(const Kernel::Link& link) {
        const Line& line = input_.lines[link.line];
        const EmbeddedEdge wire = kernel_.wires[link.line];
        const bool fromTarget = link.to == line.source;
        const Vertex base = embedding_.homes[fromTarget ? line.target : line.source];
        const Vertex leaf = embedding_.homes[link.to] = embedding_.addVertex(VertexKind::Node);
        if (graph_.degree(base) == 0) {
            plant(embedding_.homes[line.source], embedding_.homes[line.target], wire);
            return;
        }
        std::vector<Touch> places;
        for (Dart dart = 0; line.trunk != none && dart < graph_.dartSlots(); ++dart)
            if (embedding_.piece(dart).wire.id == wire.id)
                places.push_back({dart, true, isForward(dart) ? 1 : 0});
        const int rise = fromTarget ? -1 : 1;
        const Touch touch = roomiest(places.empty() ? corners(base, line.upward ? rise : 0) : places);
        const int room = room_[touch.dart];
        const std::array sides{room_[touch.dart & ~1], room_[touch.dart | 1]};
        embedding_.insert({touch}, wire, fromTarget, leaf);
        room_.resize(graph_.dartSlots());
        if (touch.onEdge)
            for (const Dart dart : graph_.around(graph_.head(graph_.first(leaf))))
                for (const Dart side : {dart, twin(dart)})
                    room_[side] = sides[side & 1];
        noteRoom(leaf, room);
    }

    void addLoop(Vertex vertex, EmbeddedEdge wire) {
        if (graph_.degree(vertex) == 0) {
            plant(vertex, vertex, wire);
            return;
        }
        const Dart corner = roomiest(corners(vertex, 0)).dart;
        embedding_.addLoop(corner, wire);
        room_.resize(graph_.dartSlots());
        room_[graph_.next(corner)] = 0;
        room_[twin(graph_.next(corner))] = room_[corner];
    }

    Dart stemOf(Vertex joint) const {
        Dart dart = graph_.first(joint);
        while (!isForward(dart))
            dart = graph_.next(dart);
        return dart;
    }

    /// Joints with no crossing between them become one: the thesis's hypervertex.
    void mergeJoints() {
        for (Vertex joint = 0; joint < graph_.vertexSlots(); ++joint) {
            if (embedding_.kinds[joint] != VertexKind::Joint || graph_.degree(joint) == 0)
                continue;
            const Dart stem = stemOf(joint);
            const Vertex upper = graph_.head(stem);
            if (embedding_.kinds[upper] != VertexKind::Joint)
                continue;
            while (graph_.degree(joint) > 1) {
                const Dart branch = graph_.previous(stem);
                graph_.detach(branch);
                graph_.attach(branch, upper, twin(stem));
            }
            embedding_.removeEdge(edgeOf(stem));
        }
    }

    /// Makes a row of joints of it, with the stem over the median branch.
    void formBus(Vertex centre) {
        const Dart stem = stemOf(centre);
        const int others = graph_.degree(centre) - 2;
        const int onLeft = (others + random_.below(2)) / 2;
        for (int k = 0; k < others - 2; ++k) {
            const Dart first = k < onLeft - 1 ? graph_.next(stem) : graph_.previous(graph_.previous(stem));
            const Dart second = graph_.next(first);
            const Vertex joint = embedding_.addVertex(VertexKind::Joint);
            const Dart bar = embedding_.addEdge({embedding_.piece(stem).wire});
            room_.resize(graph_.dartSlots());
            room_[bar] = room_[twin(bar)] = 0;
            graph_.attach(twin(bar), centre, second);
            graph_.attach(bar, joint);
            for (const Dart branch : {first, second}) {
                graph_.detach(branch);
                graph_.attach(branch, joint);
            }
        }
    }

    int openingAfter(Dart dart) const {
        if (embedding_.kinds[graph_.tail(dart)] == VertexKind::Joint)
            return isForward(dart) || isForward(graph_.next(dart)) ? 1 : 0;
        int sum = embedding_.angles[dart];
        for (dart = graph_.next(dart); embedding_.rise(dart) == 0; dart = graph_.next(dart))
            sum += embedding_.angles[dart];
        return sum;
    }

    Planarization renumbered() const {
        Planarization plan;
        std::vector<Dart> darts(graph_.dartSlots(), none);
        for (std::size_t i = 0; i < input_.lines.size(); ++i) {
            std::vector<Dart>& path = plan.paths.emplace_back();
            for (Dart dart = leaving(embedding_.homes[input_.lines[i].source], kernel_.wires[i].id); dart != none;) {
                if (darts[dart] == none) {
                    darts[dart] = plan.graph.addEdge();
                    darts[twin(dart)] = twin(darts[dart]);
                    plan.upward.push_back(embedding_.rise(dart) != 0);
                }
                path.push_back(darts[dart]);
                const VertexKind kind = embedding_.kinds[graph_.head(dart)];
                if (kind == VertexKind::Node)
                    break;
                dart = kind == VertexKind::Joint ? stemOf(graph_.head(dart)) : graph_.across(dart);
            }
        }
        std::vector<Vertex> vertices = embedding_.homes;
        for (Vertex vertex = 0; vertex < graph_.vertexSlots(); ++vertex)
            if (embedding_.kinds[vertex] != VertexKind::Node && graph_.degree(vertex) > 0)
                vertices.push_back(vertex);
        plan.openings.resize(plan.graph.dartSlots());
        for (const Vertex vertex : vertices) {
            const Vertex number = plan.graph.addVertex();
            plan.kinds.push_back(embedding_.kinds[vertex]);
            for (const Dart dart : graph_.around(vertex)) {
                plan.graph.attach(darts[dart], number);
                plan.openings[darts[dart]] = embedding_.rise(dart) != 0 ? openingAfter(dart) : 0;
                if (room_[dart] == outside)
                    plan.outer = darts[dart];
            }
        }
        return plan;
    }

    static constexpr int outside = 1 << 30;

    Embedding embedding_;
    PlaneGraph& graph_;
    const MixedGraph& input_;
    const Kernel& kernel_;
    Random& random_;
    /// For each dart, the length of its face in the kernel, or `outside`.
    std::vector<int> room_;
};

} // namespace

Planarization complete(Embedding embedding, const MixedGraph& input, const Kernel& kernel, int outerRank,
                       Random& random) {
    return Completer(std::move(embedding), input, kernel, random).run(outerRank);
}

} // namespace inlay::planarize
