// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_METHODS_TREE_SEARCH_HPP
#define BOOST_MINTRI_DETAIL_METHODS_TREE_SEARCH_HPP

#include <boost_mintri/detail/methods/annealing.hpp>
#include <boost_mintri/detail/methods/guided_search.hpp>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// A `guided_search` for each of the cost's guides, by turns.
class tree_search final : public method {
public:
    /// A small atom is better served by flips, where those follow the cost closely.
    static bool suits(const workshop& shop, const atom_state& atom) {
        const findings& found = shop.found;
        return !atom.is_dense || atom.size() > 192 ||
               (found.built_in() != nullptr &&
                (!can_anneal(found, atom) ||
                 found.model().guides(atom, atom.width)[0].rule != pairs_in));
    }

    tree_search(workshop& shop, atom_state& atom)
        : m_shop(shop), m_atom(atom), m_seen(atom.version) {
        for (guide& costs : shop.found.guides(atom)) {
            m_searches.push_back(std::make_unique<guided_search>(shop, atom, std::move(costs)));
            m_published.push_back(m_searches.back()->version());
        }
    }

    double share() override { return m_searches[0]->is_opening() ? urgent : 0.25; }

    double work(double end) override {
        findings& found = m_shop.found;
        m_turn = (m_turn + 1) % m_searches.size();
        guided_search& own = *m_searches[m_turn];
        if (m_seen != m_atom.version && found.model().splits()) {
            own.cross(m_atom.tree);
            m_seen = m_atom.version;
        }
        const score before = own.best().value();
        const std::int64_t faults = own.best().faults();
        const int enough = found.follows_width() ? found.enough_width() : -1;
        // The time for the results has to be set aside anew for a tree that is far larger.
        const std::size_t most_members = 2 * own.best().tree().member_count();
        try {
            own.run_until(
                end,
                [&] {
                    return (own.best().width() <= enough && own.best().faults() == 0) ||
                           own.best().tree().member_count() > most_members;
                },
                [&] {
                    if (m_shop.is_listening() &&
                        (!found.follows_width() || own.best().width() < m_atom.width)) {
                        publish();
                        m_shop.tell_news();
                    }
                });
        } catch (const stop_signal&) {
            publish();
            throw;
        }
        publish();
        const score after = own.best().value();
        return own.best().faults() < faults
                   ? 1
                   : static_cast<double>(before.first - after.first) + before.second - after.second;
    }

private:
    void publish() {
        const guided_search& own = *m_searches[m_turn];
        if (m_published[m_turn] != own.version()) {
            m_shop.found.offer(m_atom, own.best().tree().rooted(), true);
            m_published[m_turn] = own.version();
            m_seen = m_atom.version;
        }
    }

    workshop& m_shop;
    atom_state& m_atom;
    std::uint64_t m_seen; // the atom's version
    std::vector<std::unique_ptr<guided_search>> m_searches;
    std::vector<std::uint64_t> m_published; // their versions
    std::size_t m_turn = 0;
};

} // namespace boost_mintri::detail

#endif
