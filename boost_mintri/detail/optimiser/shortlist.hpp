// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_OPTIMISER_SHORTLIST_HPP
#define BOOST_MINTRI_DETAIL_OPTIMISER_SHORTLIST_HPP

#include <boost/multi_index/member.hpp>
#include <boost/multi_index/ordered_index.hpp>
#include <boost/multi_index_container.hpp>

#include <cstddef>
#include <iterator>
#include <utility>

namespace boost_mintri::detail {

/// The cheapest distinct entries that have been offered, cheapest first. Of equal costs the earlier
/// stays, which spares the copying of ties.
template <class Cost, class Entry>
class shortlist {
public:
    explicit shortlist(std::size_t capacity) : m_capacity(capacity) {}

    void set_capacity(std::size_t capacity) {
        for (m_capacity = capacity; size() > m_capacity;) {
            m_entries.template get<1>().erase(std::prev(end()));
        }
    }

    std::size_t size() const { return m_entries.size(); }
    auto begin() const { return by_cost().begin(); }
    auto end() const { return by_cost().end(); }
    const Cost& least_cost() const { return begin()->first; }
    const Entry& cheapest() const { return begin()->second; }
    bool contains(const Entry& entry) const { return m_entries.count(entry) != 0; }

    bool admits(const Cost& cost) const {
        return size() < m_capacity || cost < by_cost().rbegin()->first;
    }

    /// Returns whether it is now the cheapest.
    bool offer(const Cost& cost, Entry entry) {
        if (!admits(cost)) {
            return false;
        }
        const auto [stored, is_new] = m_entries.emplace(cost, std::move(entry));
        const bool is_cheapest = is_new && &*stored == &*begin();
        set_capacity(m_capacity);
        return is_cheapest;
    }

private:
    using item = std::pair<Cost, Entry>;
    using entry_key = boost::multi_index::member<item, Entry, &item::second>;
    using cost_key = boost::multi_index::member<item, Cost, &item::first>;

    const auto& by_cost() const { return m_entries.template get<1>(); }

    std::size_t m_capacity;
    // A std::multimap compares one pair twice as it inserts, and loses nodes if the answers differ.
    boost::multi_index_container<
        item, boost::multi_index::indexed_by<boost::multi_index::ordered_unique<entry_key>,
                                             boost::multi_index::ordered_non_unique<cost_key>>>
        m_entries;
};

} // namespace boost_mintri::detail

#endif
