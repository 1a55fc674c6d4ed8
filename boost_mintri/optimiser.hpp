// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_OPTIMISER_HPP
#define BOOST_MINTRI_OPTIMISER_HPP

#include <boost_mintri/best.hpp>
#include <boost_mintri/treewidth.hpp>

#include <functional>
#include <istream>
#include <iterator>
#include <memory>
#include <ostream>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>

namespace boost_mintri {

/// The search behind `best_minimal_triangulations` and `treewidth`, as an object that goes on where
/// it stopped. It has its own copies of the graph and of the cost. It can be moved, and one thread
/// at a time may use it.
template <class Vertex, class Cost>
class optimiser {
    using search = detail::typed_search<Vertex, Cost>;

public:
    using cost_type = typename search::value;

    /// Use make_optimiser.
    explicit optimiser(std::unique_ptr<search> made) : m_search(std::move(made)) {}

    /// Works for the options' time or steps. What they leave at its default is as in the options
    /// that the optimiser was made with. `improved` is as for `best_minimal_triangulations`.
    ///
    /// Returns why it has stopped: `limit` for the steps, and `none` if there is nothing left to
    /// gain. Whatever a callback throws leaves the optimiser fit to go on.
    template <class Options = best_options, class Listener = detail::no_listener>
    stop_reason run(const Options& options = {}, Listener&& improved = {}) {
        static_assert(std::is_base_of_v<best_options, Options>,
                      "boost_mintri: the options must be best_options");
        const auto order = detail::root_order_of<Vertex>(options);
        detail::refuse_option_if(
            order && *order != m_search->root_order(),
            "the optimiser has another start; give the order to make_optimiser");
        return m_search->untyped().run(options, m_search->listener_for(detail::unwrap(improved)));
    }

    /// What `best_minimal_triangulations` would return now. For more than one it spends a moment on
    /// the runners-up, and later runs look for as many.
    best_triangulations<Vertex, cost_type> results(detail::result_count k = {}) {
        return m_search->typed(m_search->untyped().results(k.value));
    }

    /// What `treewidth` would return now. The cost must be `width_cost`.
    treewidth_bounds<Vertex> bounds() {
        static_assert(std::is_same_v<std::remove_const_t<detail::unwrapped_t<Cost>>, width_cost>,
                      "boost_mintri: only an optimiser for width_cost has treewidth bounds");
        return detail::bounds_of(*m_search, results());
    }

    /// Writes its trees, bounds and minors. Throws std::runtime_error if the stream fails.
    void save(std::ostream& out) {
        const std::string saved = m_search->untyped().save();
        if (!out.write(saved.data(), static_cast<std::streamsize>(saved.size())).flush()) {
            throw std::runtime_error("the search could not be written");
        }
    }

    /// Adds what another has saved to what it has. It reads to the end of the stream. Throws
    /// std::invalid_argument if that is damaged, or is of another graph, constraint or cost.
    void load(std::istream& in) {
        m_search->untyped().load(std::string(std::istreambuf_iterator<char>(in), {}));
    }

private:
    std::unique_ptr<search> m_search;
};

/// An optimiser that has a first answer and has not run yet. The arguments are those of
/// `best_minimal_triangulations`, but that the cost is copied or moved unless it is in `std::ref`.
template <class Graph, class Cost, class Options = best_options,
          class IndexMap = detail::default_index>
auto make_optimiser(const Graph& g, Cost&& cost, const Options& options = {}, IndexMap index = {}) {
    using own_cost = std::decay_t<Cost>;
    if constexpr (detail::check_search<Graph, own_cost, Options>()) {
        return optimiser<detail::vertex_of<Graph>, own_cost>(
            std::make_unique<detail::typed_search<detail::vertex_of<Graph>, own_cost>>(
                g, std::forward<Cost>(cost), options, index));
    }
}

/// One for `width_cost` that, like `treewidth`, works as hard on the lower bound as on the upper.
template <class Graph, class Options = best_options, class IndexMap = detail::default_index>
auto make_treewidth_optimiser(const Graph& g, const Options& options = {}, IndexMap index = {}) {
    if constexpr (detail::check_search<Graph, width_cost, Options>()) {
        return optimiser<detail::vertex_of<Graph>, width_cost>(
            std::make_unique<detail::typed_search<detail::vertex_of<Graph>, width_cost>>(
                g, width_cost{}, options, index, true));
    }
}

} // namespace boost_mintri

#endif
