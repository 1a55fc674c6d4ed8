// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_FOREST_BUILD_FOREST_HPP
#define BOOST_MINTRI_DETAIL_FOREST_BUILD_FOREST_HPP

#include <boost_mintri/detail/chordal/bag_rules.hpp>
#include <boost_mintri/detail/config.hpp>
#include <boost_mintri/detail/control/run_control.hpp>
#include <boost_mintri/detail/forest/atom_forest.hpp>
#include <boost_mintri/detail/graph/vertex_sets.hpp>

#include <boost/core/noncopyable.hpp>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>

namespace boost_mintri::detail {

/// The forest of the bags that are within the width, and pass `check` and `admits`. The
/// triangulation with `first_fill` comes first, if the forest has it.
BOOST_MINTRI_ON_DEMAND atom_forest build_forest(const weighted_graph& graph,
                                                const edge_list& first_fill,
                                                std::optional<int> max_width, run_control& control,
                                                const bag_check& check = {},
                                                bag_filter admits = {});

/// The building of a forest within a width, which can rest between its steps.
class forest_search : boost::noncopyable {
public:
    virtual ~forest_search() = default;

    /// A bag that may be part of a triangulation within the width.
    virtual void suggest(vertex_span bag) = 0;

    /// Goes on for about so much work, and gives the forest once it stands.
    virtual std::optional<atom_forest> advance(std::int64_t work) = 0;
};

/// With `one_will_do`, the forest may be only a part of the whole, but not an empty one.
BOOST_MINTRI_ON_DEMAND std::unique_ptr<forest_search>
search_forest(const weighted_graph& graph, const edge_list& first_fill, int max_width,
              run_control& control, bool one_will_do, const bag_filter& admits = {});

inline constexpr std::size_t max_small_atom = 2 * std::size_t{word_bits};

/// For `automatic`, which compiles no code for longer rows.
BOOST_MINTRI_ON_DEMAND atom_forest small_forest(const weighted_graph& graph,
                                                const edge_list& first_fill, run_control& control);

} // namespace boost_mintri::detail

#ifndef BOOST_MINTRI_SEPARATE_COMPILATION
#include <boost_mintri/detail/forest/build_forest.ipp>
#endif

#endif
