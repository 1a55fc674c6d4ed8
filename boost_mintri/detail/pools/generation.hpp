// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_POOLS_GENERATION_HPP
#define BOOST_MINTRI_DETAIL_POOLS_GENERATION_HPP

#include <boost_mintri/detail/enumeration/counted_forest.hpp>
#include <boost_mintri/detail/enumeration/product.hpp>
#include <boost_mintri/detail/forest/atom_forest.hpp>
#include <boost_mintri/detail/results/current_result.hpp>

#include <boost/core/noncopyable.hpp>

#include <cstddef>
#include <memory>
#include <unordered_set>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// The bags of a counted forest, in the graph's vertices. It holds exactly the triangulations whose
/// bags are all among them.
class bag_register : boost::noncopyable {
public:
    bag_register(const counted_forest& source, run_control& control) {
        const plan& whole = source.prepared().planned->atoms();
        m_bags = whole.cliques;
        vertex_list classes;
        for (std::size_t i = 0; i < whole.atoms.size(); ++i) {
            const atom_forest& forest = *source.forests()[i];
            for (atom_forest::index c = 0; c < forest.end_of_choices(forest.root()); ++c) {
                classes.assign(forest.bag(c).begin(), forest.bag(c).end());
                whole.atoms[i].append_members(classes, m_bags);
                control.spend(100 + 16 * classes.size());
            }
        }
        m_set.reserve(m_bags.size());
        for (vertex i = 0; i < m_bags.size(); ++i) {
            m_set.insert(m_bags[i]);
        }
    }

    std::size_t bytes() const { return m_bags.bytes() + 56 * m_set.size(); }
    const vertex_sets& bags() const { return m_bags; }

    /// The place of the first that it lacks, or their number.
    vertex first_missing(const vertex_sets& bags) const {
        vertex i = 0;
        while (i < bags.size() && m_set.count(bags[i]) != 0) {
            ++i;
        }
        return i;
    }

private:
    vertex_sets m_bags;
    std::unordered_set<vertex_span, span_hash> m_set;
};

using shared_register = std::shared_ptr<const bag_register>;

/// One forest of a stream. Its results are those that no earlier one holds, so no result has to be
/// remembered.
struct generation {
    std::shared_ptr<const counted_forest> forest;
    std::vector<shared_register> earlier;
};

/// Goes through the triangulations of a generation, from any place on.
class generation_reader : boost::noncopyable {
public:
    generation_reader(std::shared_ptr<const generation> source, current_result& shown,
                      run_control& control)
        : m_source(std::move(source)), m_shown(shown),
          m_digits(m_source->forest->prepared(), control), m_witnesses(m_source->earlier.size()) {
        shown.show(m_digits.planned(), m_digits);
    }

    const generation* source() const { return m_source.get(); }

    void go_to(const counted_forest::number& place) {
        m_digits.restore(m_source->forest->position_of(place));
        m_shown.source_moved();
    }

    void advance() {
        m_digits.advance();
        m_shown.source_moved();
    }

    /// A step changes few bags, so the one that showed this for the last result mostly still does.
    bool is_new() {
        for (std::size_t i = 0; i < m_witnesses.size(); ++i) {
            const vertex_sets& bags = m_shown.bags();
            auto& [place, bag] = m_witnesses[i];
            if (place >= bags.size() || bags[place] != vertex_span(bag)) {
                const vertex missing = m_source->earlier[i]->first_missing(bags);
                if (missing == bags.size()) {
                    return false;
                }
                place = missing;
                bag = bags[missing].list();
            }
        }
        return true;
    }

private:
    struct witness {
        vertex place = no_vertex;
        vertex_list bag;
    };

    std::shared_ptr<const generation> m_source;
    current_result& m_shown;
    product m_digits;
    std::vector<witness> m_witnesses; // by earlier generation: a bag that it lacks
};

} // namespace boost_mintri::detail

#endif
