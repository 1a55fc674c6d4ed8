// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_STRATEGIES_HPP
#define BOOST_MINTRI_STRATEGIES_HPP

#include <boost_mintri/detail/carried_order.hpp>
#include <boost_mintri/detail/graph/separator_finder.hpp>
#include <boost_mintri/forest_options.hpp>
#include <boost_mintri/stop_conditions.hpp>

#include <boost/type_traits/is_detected.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost_mintri {

/// The triangulation that a search starts from, which is also its first result.
enum class search_root {
    min_fill,      ///< a greedy elimination by least fill, made minimal
    complete_graph ///< the paper's Del of the complete graph: often wide, and cubic in time
};

/// Polynomial delay and polynomial space by the fastest means, in a repeatable order: an atom's
/// forest where a fixed budget builds it, and reverse search elsewhere. For a graph with filters it
/// lists growing pools of bags instead, in an order that is spread out.
struct automatic : stop_conditions {
    search_root root = search_root::min_fill;
    /// Set by `with_root_order`.
    detail::carried_order given_order = {};

    // The rest bears only on a graph with filters.

    std::uint64_t seed = 0;
    /// For the pools and the forests. Past it, when all that they hold has been listed, comes
    /// `limit_exceeded`.
    std::size_t memory_limit = std::size_t{1} << 29U;
    /// Set by `with_metis`.
    detail::separator_finder separators = nullptr;
};

/// Reverse search by canonical path reconstruction: polynomial delay and polynomial space.
struct reverse_search : stop_conditions {
    search_root root = search_root::min_fill;

    /// Search each atom on its own. Otherwise the whole graph counts as one atom.
    bool decompose = true;

    /// Set by `with_root_order`.
    detail::carried_order given_order = {};
};

/// Which of the nodes that it has seen proximity search expands next.
enum class search_priority {
    latest,      ///< depth first
    least_width, ///< and of those, the one with the least fill
    least_fill
};

/// Proximity search: polynomial delay, but it remembers every solution of each atom.
struct proximity_search : stop_conditions {
    search_root root = search_root::min_fill;
    bool decompose = true;

    /// Bytes for the remembered solutions of all atoms. Past it comes `limit_exceeded`.
    std::size_t memory_limit = std::size_t{1} << 30U;
    search_priority priority = search_priority::latest;

    /// Set by `with_root_order`.
    detail::carried_order given_order = {};
};

namespace detail {

template <class Options>
using given_order_member = decltype(std::declval<const Options&>().given_order.has_value());

/// `stop_conditions` and `forest_limits` do not: a member of theirs would shift those of the types
/// that derive from them in an aggregate initialisation.
template <class Options>
inline constexpr bool carries_order = boost::is_detected_v<given_order_member, Options>;

} // namespace detail

/// A strategy that starts inside the fill of an elimination order; see `with_root_order`. It keeps
/// the order when it is converted to `Strategy`.
template <class Strategy, class Vertex>
struct rooted_strategy : Strategy {
    std::vector<Vertex> root_order;
    bool has_root_order = true;

    rooted_strategy(Strategy strategy = {}, std::vector<Vertex> order = {}, bool is_given = true)
        : Strategy(std::move(strategy)), root_order(std::move(order)), has_root_order(is_given) {
        if constexpr (detail::carries_order<Strategy>) {
            this->given_order.follow(root_order, has_root_order);
        }
    }

    rooted_strategy(const rooted_strategy& other)
        : rooted_strategy(other, other.root_order, other.has_root_order) {}

    rooted_strategy& operator=(const rooted_strategy&) = default;
};

/// `order` has every vertex once, first eliminated first. It overrides `strategy.root`.
template <class Strategy, class VertexRange>
auto with_root_order(Strategy strategy, const VertexRange& order) {
    using vertex_type = std::decay_t<decltype(*std::begin(order))>;
    return rooted_strategy<Strategy, vertex_type>{
        std::move(strategy), std::vector<vertex_type>(std::begin(order), std::end(order))};
}

/// For an order that may or may not be given. Without one it acts as `strategy` does.
template <class Strategy, class VertexRange>
auto with_root_order(Strategy strategy, const std::optional<VertexRange>& order) {
    if (order) {
        return boost_mintri::with_root_order(std::move(strategy), *order);
    }
    using vertex_type = std::decay_t<decltype(*std::begin(*order))>;
    std::optional<std::vector<vertex_type>> earlier;
    if constexpr (detail::carries_order<Strategy>) {
        earlier = strategy.given_order.template as<vertex_type>();
    }
    return rooted_strategy<Strategy, vertex_type>{
        std::move(strategy), earlier.value_or(std::vector<vertex_type>()), earlier.has_value()};
}

namespace detail {

template <class Strategy>
inline constexpr bool is_strategy =
    std::is_base_of_v<automatic, Strategy> || std::is_base_of_v<reverse_search, Strategy> ||
    std::is_base_of_v<proximity_search, Strategy> || std::is_base_of_v<forest_options, Strategy>;

template <class Strategy>
constexpr bool check_strategy() {
    static_assert(is_strategy<Strategy>, "boost_mintri: the strategy must be automatic, "
                                         "reverse_search, proximity_search or forest_options");
    return is_strategy<Strategy>;
}

} // namespace detail

} // namespace boost_mintri

#endif
