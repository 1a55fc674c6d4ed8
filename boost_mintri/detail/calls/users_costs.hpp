// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_CALLS_USERS_COSTS_HPP
#define BOOST_MINTRI_DETAIL_CALLS_USERS_COSTS_HPP

#include <boost_mintri/detail/calls/cost_kinds.hpp>
#include <boost_mintri/detail/calls/slow_memo.hpp>
#include <boost_mintri/detail/optimiser/cost_model.hpp>

#include <boost/type_traits/is_detected.hpp>

#include <cstddef>
#include <functional>
#include <memory>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// A user's `bag_cost` and `combine`.
template <class Cost, class Vertex>
class users_bags final : public cost_model {
public:
    using value = std::decay_t<bag_cost_call<Cost, Vertex>>;

    static constexpr bool has_combine = boost::is_detected_v<combine_call, Cost, value>;

    static_assert(
        has_combine || !(declares_function<Cost, combine_address, combine_name>() ||
                         boost::is_detected_v<combine_call, std::remove_const_t<Cost>, value>),
        "boost_mintri: the cost's combine cannot be called as combine(a, b), with both const; "
        "a cost that is const needs a combine that is const");

    users_bags(Cost& cost, const numbered_graph<Vertex>& g) : m_cost(cost), m_graph(g) {}

    value combine(const value& a, const value& b) const {
        if constexpr (has_combine) {
            return m_cost.combine(a, b);
        } else {
            return a + b;
        }
    }

    std::string name() const override { return "a bag cost"; }

    any_cost of(const clique_tree& tree, const graph_part& part) const override {
        return of_all(tree.bags, part.classes);
    }

    std::unique_ptr<ranked_derivations> rank(const ranking_request& request) const override {
        return std::make_unique<ranking<of_choices>>(request.forests, of_choices{*this, request},
                                                     request.memory, request.control);
    }

    std::vector<guide> guides(const merged_vertices& atom, int /*width*/) const override {
        std::vector<guide> one{guide_for(atom, objective::narrow)};
        one[0].judge = [this, &atom](const vertex_sets& bags) { return of_all(bags, atom); };
        return one;
    }

private:
    struct of_choices {
        using value = typename users_bags::value;

        const users_bags& model;
        ranking_request request;

        value of_choice(std::size_t i, const atom_forest& forest, atom_forest::index c) const {
            request.control.poll(); // a user's cost may take any time
            return model.of_bag(forest.bag(c), *request.atoms[i]);
        }

        value combine(const value& a, const value& b) const { return model.combine(a, b); }
    };

    template <class Bag>
    value of_bag(const Bag& bag, const merged_vertices& classes) const {
        m_members.truncate(0);
        for (const vertex v : bag) {
            classes.for_each_member(v, [&](vertex member) { m_members.add(member); });
        }
        m_members.close_sorted();
        return m_memo.of(m_members[0], [&]() -> value {
            m_described.clear();
            for (const vertex v : m_members[0]) {
                m_described.push_back(m_graph.descriptors[v]);
            }
            return m_cost.bag_cost(std::as_const(m_described));
        });
    }

    any_cost of_all(const vertex_sets& bags, const merged_vertices& classes) const {
        value total = of_bag(bags.empty() ? vertex_span() : bags[0], classes);
        for (vertex i = 1; i < bags.size(); ++i) {
            total = combine(total, of_bag(bags[i], classes));
        }
        return any_cost::of(std::move(total));
    }

    Cost& m_cost;
    const numbered_graph<Vertex>& m_graph;
    mutable slow_memo<value> m_memo;
    mutable vertex_sets m_members;
    mutable std::vector<Vertex> m_described;
};

/// A user's callable on whole triangulations. It can only judge, so it is offered what the searches
/// for narrow and for sparse trees find.
class users_callable final : public cost_model {
public:
    /// `evaluate()` is about the result that is shown.
    explicit users_callable(std::function<any_cost()> evaluate) : m_evaluate(std::move(evaluate)) {}

    std::string name() const override { return "a callable"; }
    bool splits() const override { return false; }

    any_cost of_whole(current_result& /*shown*/, const graph_part& /*whole*/) const override {
        return m_evaluate();
    }

    any_cost of(const clique_tree& /*tree*/, const graph_part& /*part*/) const override {
        return {};
    }

    std::unique_ptr<ranked_derivations> rank(const ranking_request& /*request*/) const override {
        return nullptr;
    }

    std::vector<guide> guides(const merged_vertices& atom, int /*width*/) const override {
        return {guide_for(atom, objective::narrow), guide_for(atom, objective::sparse)};
    }

private:
    std::function<any_cost()> m_evaluate;
};

/// For a cost that splits over bags. It refers to `cost` and to `g`.
template <cost_kind Kind, class Cost, class Vertex>
shared_model bag_model_of(Cost& cost, const numbered_graph<Vertex>& g) {
    if constexpr (Kind == cost_kind::built_in) {
        return model_of(cost, g).model;
    } else if constexpr (Kind == cost_kind::bags) {
        return std::make_shared<users_bags<Cost, Vertex>>(cost, g);
    } else {
        return nullptr;
    }
}

/// Only its type is used for a cost that splits over bags.
template <cost_kind Kind, class Cost, class Vertex>
auto cost_of(Cost& cost, [[maybe_unused]] const triangulation_view<Vertex>& t) {
    if constexpr (Kind == cost_kind::bags) {
        return cost.bag_cost(t.bags().front());
    } else if constexpr (std::is_invocable_v<Cost&, const triangulation_view<Vertex>&>) {
        return cost(t);
    } else {
        return cost(t.copy());
    }
}

} // namespace boost_mintri::detail

#endif
