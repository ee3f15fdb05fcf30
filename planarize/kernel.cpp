#include "planarize/kernel.h"

namespace inlay::planarize {
namespace {

class Reducer {
public:
    explicit Reducer(const MixedGraph& input)
        : input_(input), linesAt_(input.vertices), degree_(input.vertices), taken_(input.lines.size()),
          numbers_(input.vertices, none) {
        std::map<int, int> firstOfTrunk;
        for (int i = 0; i < static_cast<int>(input.lines.size()); ++i) {
            const Line& line = input.lines[i];
            const int id = line.trunk == none ? i : firstOfTrunk.emplace(line.trunk, i).first->second;
            kernel_.wires.push_back({id, line.weight, line.upward});
            if (line.source == line.target)
                continue;
            for (const Vertex end : {line.source, line.target}) {
                linesAt_[end].push_back(i);
                ++degree_[end];
            }
        }
    }

    Kernel run() {
        cutTrees();
        for (Vertex vertex = 0; vertex < input_.vertices; ++vertex)
            if (degree_[vertex] > 0 && !isInChain(vertex))
                keep(vertex);
        if (kernel_.vertices.empty())
            keep(root_);
        // Following a chain may keep more vertices.
        for (std::size_t k = 0; k < kernel_.vertices.size(); ++k) // NOLINT(modernize-loop-convert)
            for (const int line : linesAt_[kernel_.vertices[k]])
                if (!taken_[line])
                    follow(kernel_.vertices[k], line);
        kernel_.graph.vertices = static_cast<int>(kernel_.vertices.size());
        return std::move(kernel_);
    }

private:
    Vertex otherEnd(int line, Vertex end) const { return input_.lines[line].source + input_.lines[line].target - end; }

    int freeLineAt(Vertex vertex) const {
        return *std::ranges::find_if(linesAt_[vertex], [&](int line) { return !taken_[line]; });
    }

    bool isInChain(Vertex vertex) const {
        return degree_[vertex] == 2 && std::ranges::none_of(linesAt_[vertex], [&](int line) {
                   return !taken_[line] && input_.lines[line].upward;
               });
    }

    void keep(Vertex vertex) {
        numbers_[vertex] = static_cast<int>(kernel_.vertices.size());
        kernel_.vertices.push_back(vertex);
    }

    void cutTrees() {
        std::vector<Vertex> leaves;
        for (Vertex vertex = 0; vertex < input_.vertices; ++vertex)
            if (degree_[vertex] == 1)
                leaves.push_back(vertex);
        for (std::size_t k = 0; k < leaves.size(); ++k) {
            const Vertex leaf = leaves[k];
            if (degree_[leaf] == 0)
                continue;
            const int line = freeLineAt(leaf);
            taken_[line] = true;
            degree_[leaf] = 0;
            root_ = otherEnd(line, leaf);
            kernel_.hanging.push_back({line, leaf});
            if (--degree_[root_] == 1)
                leaves.push_back(root_);
        }
        std::ranges::reverse(kernel_.hanging);
        for (Vertex vertex = 0; vertex < input_.vertices; ++vertex)
            if (degree_[vertex] > 0)
                root_ = vertex;
    }

    void follow(Vertex start, int line) {
        std::vector<Kernel::Link> chain;
        Line merged = input_.lines[line];
        for (Vertex at = start;; line = freeLineAt(at)) {
            const Vertex to = otherEnd(line, at);
            if (to == start) {
                // A ring must not become a loop.
                keep(at);
                break;
            }
            taken_[line] = true;
            merged.weight = std::min(merged.weight, input_.lines[line].weight);
            chain.push_back({line, to});
            at = to;
            if (numbers_[at] != none)
                break;
        }
        if (chain.size() > 1) {
            merged.source = start;
            merged.target = chain.back().to;
        }
        chain.back().to = merged.target;
        merged.source = numbers_[merged.source];
        merged.target = numbers_[merged.target];
        kernel_.graph.lines.push_back(merged);
        kernel_.chains.push_back(std::move(chain));
    }

    const MixedGraph& input_;
    std::vector<std::vector<int>> linesAt_;
    std::vector<int> degree_;
    std::vector<bool> taken_;
    std::vector<int> numbers_;
    Vertex root_ = 0;
    Kernel kernel_;
};

} // namespace

Kernel findKernel(const MixedGraph& input) {
    return Reducer(input).run();
}

} // namespace inlay::planarize
