// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_ENUMERATION_ENGINES_HPP
#define BOOST_MINTRI_DETAIL_ENUMERATION_ENGINES_HPP

#include <boost_mintri/detail/config.hpp>
#include <boost_mintri/detail/control/run_control.hpp>
#include <boost_mintri/detail/enumeration/cursor.hpp>
#include <boost_mintri/detail/results/planned_graph.hpp>
#include <boost_mintri/detail/starts/make_plan.hpp>

#include <boost/core/noncopyable.hpp>

#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <vector>

namespace boost_mintri::detail {

class atom_forest;
class bag_check;
class current_result;
class subgraph_cutter;

/// Makes the cursor of `atom`, which is the plan's i-th. A saved position says which engine is
/// `required`. Copies share their state, and threads may call them at once.
using cursor_factory = std::function<std::unique_ptr<cursor>(
    std::size_t i, const rooted_atom& atom, std::optional<engine> required, subgraph_cutter& cutter,
    run_control& control)>;

using forest_list = std::vector<std::shared_ptr<const atom_forest>>;

/// Tries the forest of each atom once, and otherwise searches it. Its budgets are constants, so
/// delay and space stay polynomial.
BOOST_MINTRI_ON_DEMAND cursor_factory automatic_cursors();
BOOST_MINTRI_ON_DEMAND cursor_factory reverse_cursors();
BOOST_MINTRI_ON_DEMAND cursor_factory proximity_cursors(search_priority priority);
BOOST_MINTRI_ON_DEMAND cursor_factory forest_cursors(forest_list forests);

/// The forests of all the atoms of a plan, within the width and the whole graph's `check`. A root
/// that fails gives way to the first derivation. If none is left, the plan says so.
BOOST_MINTRI_ON_DEMAND forest_list build_forests(const sparse_graph& g, plan& atoms,
                                                 std::optional<int> max_width,
                                                 const bag_check& check, run_control& control);

/// Results that come from no one plan. Each goes to one of its readers, of which a thread has one.
class result_stream : boost::noncopyable {
public:
    class reader : boost::noncopyable {
    public:
        virtual ~reader() = default;
        /// Shows the next result. False once there is none.
        virtual bool advance() = 0;
    };

    virtual ~result_stream() = default;
    virtual std::unique_ptr<reader> make_reader(current_result& shown, run_control& control) = 0;
};

/// All that is worked out before the first solution. The parts of one enumeration share it.
struct prepared_graph {
    shared_plan planned;
    cursor_factory cursors;
    /// If there is one, only the results that pass it count.
    std::function<bool(current_result&)> sieve = nullptr;
    /// If there is one, the results are its own, and the plan has none.
    std::shared_ptr<result_stream> stream = nullptr;
};

} // namespace boost_mintri::detail

#ifndef BOOST_MINTRI_SEPARATE_COMPILATION
#include <boost_mintri/detail/enumeration/engines.ipp>
#endif

#endif
