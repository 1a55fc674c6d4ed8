// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_METHODS_POLISHING_HPP
#define BOOST_MINTRI_DETAIL_METHODS_POLISHING_HPP

#include <boost_mintri/detail/methods/annealing.hpp>
#include <boost_mintri/detail/optimiser/top_up.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <map>
#include <memory>
#include <optional>
#include <set>
#include <tuple>
#include <utility>

namespace boost_mintri::detail {

/// Finds runners-up: it tries every flip of each of an atom's cheapest, cheapest first.
class polishing final : public method {
public:
    static bool suits(const findings& found) { return found.built_in() != nullptr; }

    explicit polishing(workshop& shop) : m_shop(shop), m_found(shop.found) {}

    /// Until the trees have come to rest, most of its work would be lost.
    double share() override {
        if (m_found.room() == 1 || (!m_shop.is_closing && !m_found.is_settled())) {
            return 0;
        }
        if (const state now{m_found.version(), m_found.room(), m_found.is_settled()};
            now != m_planned_for) {
            m_planned_for = now;
            m_queue.clear();
            for (atom_state& atom : m_found.atoms()) {
                if (can_anneal(m_found, atom)) {
                    m_queue.push_back(&atom);
                }
            }
        }
        while (!m_queue.empty() && m_queue.front()->is_exact(m_found.wanted())) {
            m_queue.pop_front();
        }
        return m_queue.empty() ? 0 : 0.85;
    }

    /// The atoms take turns.
    double work(double end) override {
        atom_state& atom = *m_queue.front();
        bool is_over = false;
        polisher& own = polisher_of(atom);
        while (!is_over && m_shop.time.now() < end) {
            m_shop.counted([&] { is_over = !step(own); });
        }
        if (m_found.is_settled()) {
            m_found.note_ties(atom, static_cast<std::size_t>(std::count_if(
                                        own.found.begin(), own.found.end(), [&](const auto& entry) {
                                            return entry.first.first <= m_found.least_width();
                                        })));
        }
        m_queue.pop_front();
        if (!is_over) {
            m_queue.push_back(&atom);
        }
        return 0;
    }

    void hand_over() override {
        for (const auto& [i, own] : m_polishers) {
            atom_state& atom = m_found.atoms()[i];
            atom.others.nearby.clear();
            for (const auto& [value, fill] : own.found) {
                atom.others.nearby.push_back(fill);
            }
            m_found.offer(atom, atom.tree_with(own.found.cheapest()));
        }
    }

private:
    using state = std::tuple<std::uint64_t, std::size_t, bool>;

    struct polisher {
        std::unique_ptr<annealer> walker;
        scored_fills found{1};
        std::set<edge_list> expanded;
        const edge_list* current = nullptr; // of those
        std::size_t flips_left = 0;
        bool is_in_place = false; // the walker stands on it
        std::optional<state> seen;
    };

    polisher& polisher_of(atom_state& atom) {
        if (m_polishers.count(atom.index) == 0) {
            const guide own = m_found.model().guides(atom, atom.width)[0];
            polisher fresh;
            fresh.walker = make_annealer(atom.weighted(), own.goal, own.log_weights, m_shop.control,
                                         atom.check);
            m_polishers.emplace(atom.index, std::move(fresh));
        }
        polisher& own = m_polishers.at(atom.index);
        if (own.seen != m_planned_for) {
            if (own.seen && std::get<1>(*own.seen) < m_found.room()) {
                own.expanded.clear(); // their flips were weighed against a shorter list
                own.flips_left = 0;
            }
            own.found.set_capacity(m_found.room());
            own.is_in_place = false;
            for (edge_list& fill : known_fills(atom)) {
                if (!own.found.contains(fill)) {
                    const score value = own.walker->start_at(fill);
                    own.found.offer(value, std::move(fill));
                }
            }
            own.seen = m_planned_for;
        }
        return own;
    }

    /// False if all have been expanded.
    bool step(polisher& own) const {
        m_shop.control.poll();
        if (own.flips_left == 0) {
            const auto next =
                std::find_if(own.found.begin(), own.found.end(), [&](const auto& entry) {
                    return !is_vast(entry.second, own.found.cheapest()) &&
                           own.expanded.count(entry.second) == 0;
                });
            if (next == own.found.end()) {
                return false;
            }
            own.current = &*own.expanded.insert(next->second).first;
            own.flips_left = own.current->size();
            own.is_in_place = false;
        }
        if (!std::exchange(own.is_in_place, false)) {
            own.walker->start_at(*own.current);
        }
        // The last edges are in the outer bags, where a flip costs least.
        const std::size_t flips = std::min<std::size_t>(own.flips_left, 8);
        const vertex_pair* const last = own.current->data() + own.flips_left;
        own.walker->offer_neighbours(last - flips, last, own.found);
        own.flips_left -= flips;
        own.is_in_place = true;
        return true;
    }

    workshop& m_shop;
    findings& m_found;
    std::map<std::size_t, polisher> m_polishers; // by atom
    std::deque<atom_state*> m_queue;
    std::optional<state> m_planned_for;
};

} // namespace boost_mintri::detail

#endif
