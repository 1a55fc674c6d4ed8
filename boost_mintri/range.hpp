// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_RANGE_HPP
#define BOOST_MINTRI_RANGE_HPP

#include <boost_mintri/detail/calls/listing.hpp>
#include <boost_mintri/strategies.hpp>
#include <boost_mintri/triangulation.hpp>

#include <boost/assert.hpp>

#include <cstddef>
#include <memory>
#include <type_traits>
#include <utility>

namespace boost_mintri {

/// What `minimal_triangulations` returns: a single-pass range of views. It can be moved, which
/// leaves its iterators valid. Each increment ends the life of the previous view's contents.
template <class Vertex, class Enumerator>
class triangulation_range {
public:
    class iterator {
    public:
        using iterator_category = std::input_iterator_tag;
        using value_type = triangulation_view<Vertex>;
        using difference_type = std::ptrdiff_t;
        using pointer = const value_type*;
        using reference = const value_type&;

        iterator() = default;

        reference operator*() const {
            BOOST_ASSERT(m_source != nullptr);
            return m_source->current();
        }
        pointer operator->() const { return &**this; }

        iterator& operator++() {
            BOOST_ASSERT(m_source != nullptr);
            if (m_source->advance() == detail::search_event::finished) {
                m_source = nullptr;
            }
            return *this;
        }

        /// `*it++` is an owning copy, since the view has moved on.
        auto operator++(int) {
            struct previous {
                triangulation<Vertex> value;
                const triangulation<Vertex>& operator*() const { return value; }
            } result{(**this).copy()};
            ++*this;
            return result;
        }

        friend bool operator==(iterator a, iterator b) { return a.m_source == b.m_source; }
        friend bool operator!=(iterator a, iterator b) { return a.m_source != b.m_source; }

    private:
        friend triangulation_range;
        explicit iterator(Enumerator* source) : m_source(source) {}

        Enumerator* m_source = nullptr;
    };

    using const_iterator = iterator;

    explicit triangulation_range(std::unique_ptr<Enumerator> source)
        : m_source(std::move(source)) {}

    /// Where the enumeration stands: a second loop goes on from the first one's last solution.
    iterator begin() const {
        if (summary().complete || summary().stopped_by != stop_reason::none) {
            return end();
        }
        iterator current(m_source.get());
        return summary().solutions == 0 ? ++current : current;
    }

    iterator end() const { return {}; }

    /// So far. At the end it tells a complete listing from a stopped one.
    const enumeration_summary& summary() const { return m_source->summary(); }

private:
    std::unique_ptr<Enumerator> m_source;
};

/// The results of `enumerate_minimal_triangulations`, in the same order, as a lazy input range.
/// The call reads `g` and finds the first result, so the range does not refer to `g`.
template <class Graph, class Strategy = automatic, class IndexMap = detail::default_index>
auto minimal_triangulations(const Graph& g, const Strategy& strategy = {}, IndexMap index = {}) {
    if constexpr (detail::check_graph<Graph>() && detail::check_strategy<Strategy>()) {
        using enumerator = detail::enumerator_for<Graph>;
        return triangulation_range<detail::vertex_of<Graph>, enumerator>(
            std::make_unique<enumerator>(detail::control_for(strategy), std::false_type{}, g,
                                         strategy, index));
    }
}

} // namespace boost_mintri

#endif
