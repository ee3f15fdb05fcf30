#include "layout/automatic/multi_start.h"

#include "compact/compaction.h"
#include "layout/automatic/criteria.h"
#include "layout/automatic/grid_placement.h"
#include "layout/automatic/leaf_blocks.h"
#include "layout/automatic/planar_drafts.h"
#include <inlay/collections.h>
#include <inlay/error.h>

namespace inlay::automatic {
namespace {

/// The work of placing on a grid, for all seeds together, by the number of boxes and lines.
constexpr double gridWorkPerElementSquared = 1500;
constexpr double mostGridWork = 2e8;
constexpr double leastGridWorkPerElement = 5e5;
constexpr double mostGridWorkOfLarge = 1.5e9;
/// Where planar drafts compete with it.
constexpr double flatGridShare = 0.6;
constexpr std::size_t mostLinesOnFlatGrid = 450;
constexpr int candidatesPerFinalist = 8;
/// The work of rerouting for each of the two best drawings, of which about 40 million are done a second. Upward lines
/// leave a shape least freedom, so that most is to be gained where there are many; or else many crossings that
/// containers or the flow have caused.
constexpr double leastShakingWork = 100'000;
constexpr double shakingWorkPerLineAndConflict = 2000;
constexpr double mostShakingWork = 9e6;
constexpr double mostStraighteningWork = 5e7;
/// After each, both go on from the better one.
constexpr int shakingHeats = 3;
/// A flow goes to the right only if that is better by this much.
constexpr double turningCost = 0.1;

class MultiStart {
public:
    MultiStart(const CompoundGraph& whole, ThreadPool& pool, double share)
        : blocks_(whole), graph_(blocks_.reduced(1)), pool_(pool), share_(share), checkIn_([&pool] { pool.checkIn(); }),
          isFlat_(isFlatAndConnected(graph_)) {}

    GraphDrawing run() {
        const bool usesGrid = !isFlat_ || hasHints() || graph_.page.weight > PageShape{}.weight || mayGainFromGrid();
        const double planarProgress = !isFlat_ ? 0 : usesGrid ? 0.35 : 0.7;
        if (isFlat_)
            addPlanarDrafts(planarProgress);
        if (usesGrid || finalists_.empty())
            addGridDrafts(0.7 - planarProgress);
        if (finalists_.empty())
            throw Error("the diagram is too large to lay out");
        improve((finalists_.size() + candidatesPerFinalist - 1) / candidatesPerFinalist, 0.1,
                [&](Finalist& finalist, int) { straighten(finalist); });
        shakeBest();
        improve(2, 0.05, [&](Finalist& finalist, int) {
            compact::finish(finalist.drawing, checkIn_);
            finalist.cost = costOf(graph_, finalist.drawing);
        });
        return blocks_.expanded(flattened(finalists_[0].drawing), finalists_[0].blockAspect);
    }

private:
    struct Finalist : Candidate {
        bool turned = false;

        double rank() const { return cost + (turned ? turningCost : 0); }
    };

    bool isPlainGraph() const { return isFlat_ && graph_.relations.empty(); }
    bool isLight() const { return graph_.links.size() < 6; }

    bool hasHints() const {
        return std::ranges::any_of(graph_.relations,
                                   [](const auto& relation) { return relation.kind > BoxRelation::Kind::Terminal; });
    }

    /// For a flat graph. Planar drafts bend a lot to give lines a direction, but in a large one they cross far less.
    bool mayGainFromGrid() const {
        return graph_.links.size() <= mostLinesOnFlatGrid &&
               (!graph_.relations.empty() ||
                std::ranges::any_of(graph_.links, [](const auto& link) { return link.line.upward; }));
    }

    bool mayTurn() const {
        return std::ranges::any_of(graph_.relations,
                                   [&](const BoxRelation& relation) {
                                       return relation.kind == BoxRelation::Kind::Onward &&
                                              graph_.roles[relation.first].turns;
                                   }) ||
               std::ranges::any_of(graph_.rows, [&](const compact::BoxRow& row) {
                   return row.tiles && graph_.roles[row.boxes[0]].turns;
               });
    }

    CompoundGraph variant(double blockAspect, bool turned) const {
        return turned ? blocks_.reduced(blockAspect).turned() : blocks_.reduced(blockAspect);
    }

    /// Flow can take the upward machinery only if no hierarchy needs it.
    void addPlanarDrafts(double progress) {
        const bool canFollowFlow =
            std::ranges::any_of(graph_.links, &CompoundGraph::Link::onward) &&
            std::ranges::none_of(graph_.links, [](const auto& link) { return link.line.upward; });
        const int turns = mayTurn() ? 2 : 1;
        const int runs = turns * (canFollowFlow ? 2 : 1);
        for (int run = 0; run < runs; ++run) {
            const bool turned = run % turns == 1;
            const ShapedGraph shaped = [&](double aspect) { return variant(aspect, turned); };
            for (Candidate& draft :
                 planarDrafts(shaped, run >= turns, pool_, {share_, share_ * progress / runs, 1.0 / runs}))
                finalists_.push_back({std::move(draft), turned});
        }
    }

    void addGridDrafts(double progress) {
        const auto size = static_cast<double>(graph_.boxes.size() + graph_.links.size());
        const double work = (isFlat_ ? flatGridShare : 1) *
                            std::min(gridWorkPerElementSquared * std::max(size, 60.0) * size,
                                     std::max(mostGridWork * share_,
                                              std::min(leastGridWorkPerElement * size, mostGridWorkOfLarge * share_)));
        const int seeds = 2 * static_cast<int>(std::clamp(std::min(size / 2, 300 / size), 1.0, 8.0));
        std::vector<Finalist> drafts(seeds);
        const double progressPerLine = share_ * progress / 2 / seeds / static_cast<double>(graph_.links.size() + 1);
        pool_.run(seeds, share_ * progress / 2, isLight(), [&](int seed) {
            Finalist& draft = drafts[seed];
            draft.turned = seed % 2 == 1 && mayTurn();
            draft.blockAspect = blockAspectFor(seed);
            const compact::Parts parts = placedOnGrid(variant(draft.blockAspect, draft.turned), seed,
                                                      static_cast<std::int64_t>(work / seeds), checkIn_);
            std::size_t laid = 0;
            const auto checkInAtLine = [&] {
                pool_.advance(laid++ <= graph_.links.size() ? progressPerLine : 0);
                pool_.checkIn();
            };
            if (std::optional<compact::Drawing> drawing = completed(parts, gridPrices(), checkInAtLine)) {
                draft.drawing = std::move(*drawing);
                draft.cost = costOf(graph_, draft.drawing);
            }
        });
        // A planar draft lets every upward line rise, and only a hint may overrule that.
        const bool mustRise = !finalists_.empty() && !hasHints();
        std::erase_if(drafts, [&](const Finalist& draft) {
            return draft.drawing.boxes.empty() || (mustRise && criteriaOf(graph_, draft.drawing).falling > 0);
        });
        append(finalists_, drafts);
    }

    static compact::Prices gridPrices() {
        return {static_cast<int>(weights::placement.bends), static_cast<int>(weights::placement.crossings)};
    }

    compact::Prices pricesFor(const compact::Drawing& drawing) const {
        return isPlainGraph() ? compact::planarPrices(drawing) : gridPrices();
    }

    /// Keeps the best so many, changes them side by side, and leaves the best first.
    void improve(std::size_t count, double share, const std::function<void(Finalist&, int)>& change) {
        std::ranges::stable_sort(finalists_, {}, &Finalist::rank);
        finalists_.resize(std::min(finalists_.size(), std::max<std::size_t>(count, 2)));
        pool_.run(static_cast<int>(finalists_.size()), share_ * share, isLight(),
                  [&](int rank) { change(finalists_[rank], rank); });
        std::ranges::stable_sort(finalists_, {}, &Finalist::rank);
    }

    void keepIfBetter(Finalist& finalist, std::optional<compact::Drawing> other) const {
        if (!other)
            return;
        if (const double cost = costOf(graph_, *other); cost < finalist.cost) {
            finalist.drawing = std::move(*other);
            finalist.cost = cost;
        }
    }

    void straighten(Finalist& finalist) const {
        if (static_cast<double>(compact::reroutingWork(finalist.drawing)) < mostStraighteningWork)
            keepIfBetter(finalist, compact::straightened(finalist.drawing, pricesFor(finalist.drawing), checkIn_));
    }

    void shakeBest() {
        const int lines = static_cast<int>(graph_.links.size());
        const auto upward =
            std::ranges::count_if(graph_.links, [](const CompoundGraph::Link& link) { return link.line.upward; });
        const int crossings = isPlainGraph() ? 0 : countCrossings(finalists_[0].drawing);
        const double budget =
            std::min(leastShakingWork + shakingWorkPerLineAndConflict * lines * std::max<double>(upward, crossings),
                     mostShakingWork * share_) /
            shakingHeats;
        if (static_cast<double>(compact::reroutingWork(finalists_[0].drawing)) > budget) {
            pool_.advance(share_ * 0.15);
            return;
        }
        for (int heat = 0; heat < shakingHeats; ++heat) {
            if (heat > 0)
                finalists_.assign(2, Finalist(finalists_[0]));
            improve(2, 0.15 / shakingHeats, [&](Finalist& finalist, int rank) {
                planarize::Random random(2 * heat + rank);
                std::int64_t work = 0;
                for (int round = 0; round * shakingHeats < lines && static_cast<double>(work) < budget; ++round)
                    keepIfBetter(finalist, compact::shaken(finalist.drawing, pricesFor(finalist.drawing), random, work,
                                                           checkIn_));
                if (heat + 1 == shakingHeats)
                    straighten(finalist);
            });
        }
    }

    GraphDrawing flattened(const compact::Drawing& drawing) const {
        const compact::Measures figures = measure(drawing);
        GraphDrawing flat = GraphDrawing::of(graph_, drawing, {-figures.low[0], -figures.low[1]});
        flat.size = {figures.high[0] - figures.low[0], figures.high[1] - figures.low[1]};
        return flat;
    }

    LeafBlocks blocks_;
    /// For what does not depend on the blocks' shape or the way of the flow.
    CompoundGraph graph_;
    ThreadPool& pool_;
    double share_;
    std::function<void()> checkIn_;
    bool isFlat_;
    std::vector<Finalist> finalists_;
};

} // namespace

GraphDrawing drawConnected(const CompoundGraph& graph, ThreadPool& pool, double share) {
    if (graph.links.empty() && graph.boxes.size() == 1) {
        pool.advance(share);
        return {graph.boxes[0].size, {{GridPoint{}, graph.boxes[0].size}}};
    }
    return MultiStart(graph, pool, share).run();
}

} // namespace inlay::automatic
