// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_FOREST_RANKING_HPP
#define BOOST_MINTRI_DETAIL_FOREST_RANKING_HPP

#include <boost_mintri/detail/control/run_control.hpp>
#include <boost_mintri/detail/forest/atom_forest.hpp>
#include <boost_mintri/detail/graph/edge_sorter.hpp>

#include <boost/assert.hpp>
#include <boost/core/noncopyable.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <unordered_map>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// One derivation of each of several forests.
struct derivations {
    struct of_forest {
        std::size_t rank;  // among that forest's own
        std::size_t first; // its choices, in preorder
        std::size_t end;
    };

    std::vector<of_forest> forests;
    std::vector<atom_forest::index> choices;
};

/// A ranking, whatever its costs.
class ranked_derivations : boost::noncopyable {
public:
    virtual ~ranked_derivations() = default;

    /// False after the last.
    virtual bool advance() = 0;
    virtual void write_current(derivations& chosen) = 0;
};

/// The combinations of the derivations of several forests, cheapest first, by Huang and Chiang's
/// lazy k-best algorithm. A derivation is a choice and a rank for each of its open children. The
/// next cheapest of a block raises one rank of an earlier one, so only the blocks on its way are
/// touched.
///
/// The atoms are joined by a balanced tree of nodes that have one choice and two children.
///
/// `Costs` has `of_choice(i, forest, choice)`, the cost of a choice's own bag in the i-th forest,
/// and `combine(a, b)`.
template <class Costs>
class ranking final : public ranked_derivations {
public:
    using index = atom_forest::index;
    using value = typename Costs::value;

    /// Stands on the cheapest. No forest may be empty.
    ranking(const std::vector<shared_forest>& forests, Costs costs, memory_budget& memory,
            run_control& control)
        : m_forests(forests), m_costs(std::move(costs)), m_account(memory), m_control(control),
          m_joints(static_cast<index>(forests.size())), m_cheapest(forests.size() + 1) {
        for (index atom = 0; atom < m_joints; ++atom) {
            BOOST_ASSERT(!forests[atom]->empty());
            for (index block = 0; block < forests[atom]->block_count(); ++block) {
                find_cheapest({atom, block});
            }
        }
        for (index joint = 0; joint + 1 < m_joints; ++joint) {
            find_cheapest({m_joints, joint});
        }
    }

    bool advance() override { return m_joints > 0 && reach(top(), ++m_rank); }

    /// There must be a forest.
    const value& cost() const { return at(top(), m_rank).cost; }

    void write_current(derivations& chosen) override {
        chosen.forests.resize(m_joints);
        chosen.choices.clear();
        m_unwritten.clear();
        if (m_joints > 0) {
            m_unwritten.emplace_back(top(), m_rank);
        }
        while (!m_unwritten.empty()) {
            const auto [n, rank] = m_unwritten.back();
            m_unwritten.pop_back();
            const derivation& d = at(n, rank);
            if (n.atom != m_joints) {
                if (n.block == m_forests[n.atom]->root()) {
                    chosen.forests[n.atom] = {rank, chosen.choices.size(), 0};
                }
                chosen.choices.push_back(d.choice);
                chosen.forests[n.atom].end = chosen.choices.size();
            }
            for (index i = arity(n, d.choice); i-- > 0;) {
                m_unwritten.emplace_back(child(n, d.choice, i), rank_of(d.ranks, i));
            }
        }
    }

private:
    struct node {
        index atom; // m_joints for a joint
        index block;
        std::uint64_t key() const { return std::uint64_t{atom} << 32U | block; }
    };

    struct derivation {
        value cost;
        index choice = 0;
        index first_raisable = 0; // earlier ranks stay, so that no derivation is reached twice
        std::size_t ranks = 0;    // their place in m_ranks; 0 if all are 0
    };

    struct ranked_list {
        std::vector<derivation> found;
        std::vector<derivation> heap;
        bool exhausted = false;
    };

    static bool dearer(const derivation& a, const derivation& b) { return b.cost < a.cost; }

    /// The atoms' roots come first, and joint j joins those at the places 2j and 2j + 1.
    node at_place(std::size_t place) const {
        const auto i = static_cast<index>(place);
        return i < m_joints ? node{i, m_forests[i]->root()} : node{m_joints, i - m_joints};
    }

    node top() const { return at_place(2 * std::size_t{m_joints} - 2); }

    std::pair<index, index> choices(node n) const {
        return n.atom == m_joints ? std::pair<index, index>(0, 1)
                                  : std::pair(m_forests[n.atom]->first_choice(n.block),
                                              m_forests[n.atom]->end_of_choices(n.block));
    }

    index arity(node n, index choice) const {
        return n.atom == m_joints
                   ? 2
                   : static_cast<index>(m_forests[n.atom]->open_children(choice).size());
    }

    node child(node n, index choice, index i) const {
        return n.atom == m_joints
                   ? at_place(2 * std::size_t{n.block} + i)
                   : node{n.atom, m_forests[n.atom]->open_children(choice).begin()[i]};
    }

    std::size_t rank_of(std::size_t ranks, index i) const {
        return ranks == 0 ? 0 : m_ranks[ranks + i];
    }

    const derivation& at(node n, std::size_t rank) const {
        return rank == 0 ? m_cheapest[n.atom][n.block] : m_lists.at(n.key()).found[rank];
    }

    derivation derive(node n, index choice, std::size_t ranks = 0, index raised = 0) const {
        m_control.spend(32);
        const auto cost_of_child = [&](index i) -> const value& {
            return at(child(n, choice, i), rank_of(ranks, i)).cost;
        };
        if (n.atom == m_joints) {
            return {m_costs.combine(cost_of_child(0), cost_of_child(1)), choice, raised, ranks};
        }
        const atom_forest& forest = *m_forests[n.atom];
        value cost = m_costs.of_choice(n.atom, forest, choice);
        for (const index block : forest.fixed_children(choice)) {
            cost = m_costs.combine(cost, at({n.atom, block}, 0).cost);
        }
        for (index i = 0; i < arity(n, choice); ++i) {
            cost = m_costs.combine(cost, cost_of_child(i));
        }
        return {std::move(cost), choice, raised, ranks};
    }

    void find_cheapest(node n) {
        auto [choice, end] = choices(n);
        derivation cheapest = derive(n, choice);
        while (++choice < end) {
            if (derivation other = derive(n, choice); dearer(cheapest, other)) {
                cheapest = std::move(other);
            }
        }
        m_account.make_room(m_cheapest[n.atom], 1);
        m_cheapest[n.atom].push_back(std::move(cheapest));
    }

    void push(ranked_list& list, derivation candidate) {
        m_account.make_room(list.heap, 1);
        list.heap.push_back(std::move(candidate));
        std::push_heap(list.heap.begin(), list.heap.end(), dearer);
    }

    ranked_list& list_of(node n) {
        ranked_list& list = m_lists[n.key()];
        if (list.found.empty()) {
            m_account.take(2 * sizeof list + sizeof(derivation));
            list.found.push_back(at(n, 0));
            for (auto [choice, end] = choices(n); choice < end; ++choice) {
                if (choice != list.found[0].choice) {
                    push(list, derive(n, choice));
                }
            }
        }
        return list;
    }

    /// Finds the node's derivation of that rank, if it has one; all the cheaper ones are known.
    bool reach(node target, std::size_t rank) {
        for (m_pending.assign(1, target); !m_pending.empty();) {
            const std::size_t size = m_pending.size();
            const node n = m_pending.back();
            ranked_list& list = list_of(n);
            const derivation& latest = list.found.back();
            for (index i = latest.first_raisable;
                 i < arity(n, latest.choice) && m_pending.size() == size; ++i) {
                const ranked_list& below = list_of(child(n, latest.choice, i));
                if (!below.exhausted && below.found.size() == rank_of(latest.ranks, i) + 1) {
                    m_pending.push_back(child(n, latest.choice, i));
                }
            }
            if (m_pending.size() == size) {
                find_next(n, list);
                m_pending.pop_back();
            }
        }
        return list_of(target).found.size() > rank;
    }

    void find_next(node n, ranked_list& list) {
        const derivation& latest = list.found.back();
        const index count = arity(n, latest.choice);
        for (index i = latest.first_raisable; i < count; ++i) {
            if (list_of(child(n, latest.choice, i)).found.size() > rank_of(latest.ranks, i) + 1) {
                const std::size_t ranks = m_ranks.size();
                m_account.make_room(m_ranks, count);
                for (index k = 0; k < count; ++k) {
                    m_ranks.push_back(
                        static_cast<index>(rank_of(latest.ranks, k) + (k == i ? 1 : 0)));
                }
                push(list, derive(n, latest.choice, ranks, i));
            }
        }
        list.exhausted = list.heap.empty();
        if (!list.exhausted) {
            std::pop_heap(list.heap.begin(), list.heap.end(), dearer);
            m_account.make_room(list.found, 1);
            list.found.push_back(std::move(list.heap.back()));
            list.heap.pop_back();
        }
    }

    const std::vector<shared_forest>& m_forests;
    Costs m_costs;
    memory_account m_account;
    run_control& m_control;
    index m_joints;                                  // the number of atoms
    std::vector<std::vector<derivation>> m_cheapest; // by atom and block
    std::unordered_map<std::uint64_t, ranked_list> m_lists;
    std::vector<index> m_ranks{0};
    std::vector<node> m_pending;
    std::size_t m_rank = 0;
    std::vector<std::pair<node, std::size_t>> m_unwritten; // each with its rank
};

/// The sorted fill of the derivation that a ranking of this one forest stands on.
inline edge_list current_fill(ranked_derivations& ranked, const atom_forest& forest) {
    derivations chosen;
    ranked.write_current(chosen);
    edge_list fill;
    for (const atom_forest::index c : chosen.choices) {
        forest.append_fill(c, fill);
    }
    edge_sorter().sort(fill, forest.atom_size());
    return fill;
}

/// The forest must not be empty.
template <class Costs>
edge_list cheapest_fill(atom_forest forest, const Costs& costs, run_control& control) {
    const std::vector<shared_forest> forests{std::make_shared<atom_forest>(std::move(forest))};
    ranking<Costs> ranked(forests, costs, control.memory(), control);
    return current_fill(ranked, *forests[0]);
}

} // namespace boost_mintri::detail

#endif
