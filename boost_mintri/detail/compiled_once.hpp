// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_COMPILED_ONCE_HPP
#define BOOST_MINTRI_DETAIL_COMPILED_ONCE_HPP

#include <boost_mintri/detail/best/annealer.hpp>
#include <boost_mintri/detail/enumeration/proximity_cursors.hpp>
#include <boost_mintri/detail/enumeration/reverse_cursors.hpp>
#include <boost_mintri/detail/forest/build_forest.hpp>

#include <memory>
#include <optional>
#include <vector>

// The kernels are most of a program's compile time. One with several files can expand this with
// `extern template` in each, and with `template` in just one.
#define BOOST_MINTRI_DETAIL_KERNELS(how)                                                           \
    namespace boost_mintri::detail {                                                               \
    how std::unique_ptr<cursor> make_reverse_cursor(const dense_graph&, const rooted_atom&,        \
                                                    stop_check&);                                  \
    how std::unique_ptr<cursor> make_proximity_cursor(const dense_graph&, const rooted_atom&,      \
                                                      search_priority, memory_budget&,             \
                                                      stop_check&);                                \
    how atom_forest small_forest(const dense_graph&, const edge_list&, build_meter&);              \
    how atom_forest build_forest(const dense_graph&, const edge_list&, std::optional<int>,         \
                                 build_meter&, bool);                                              \
    how std::unique_ptr<annealer> make_annealer(const dense_graph&, objective,                     \
                                                const std::vector<double>&, stop_check&);          \
    }

#endif
