// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_OPTIMISER_SCHEDULE_HPP
#define BOOST_MINTRI_DETAIL_OPTIMISER_SCHEDULE_HPP

#include <boost_mintri/detail/optimiser/method.hpp>
#include <boost_mintri/detail/optimiser/time_shares.hpp>

#include <boost/core/noncopyable.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// Says whose turn it is. The methods on the graph get the shares that they ask for. The rest of
/// the time goes to the atoms by their parts in the cost, and within an atom to the methods that
/// gain. Turns grow with the time so far, and nothing depends on the time that is left.
class schedule : boost::noncopyable {
public:
    schedule(workshop shop, const method_table& table)
        : m_shop(shop), m_table(table), m_shares(std::vector<double>(1 + table.size())),
          m_on_graph(table.size()) {
        for (std::size_t i = 0; i < table.size(); ++i) {
            if (table[i].works_on != method_row::scope::atom && table[i].suits(m_shop, nullptr)) {
                m_on_graph[i] = table[i].make(m_shop, nullptr);
            }
        }
        m_crews.resize(m_shop.found.atoms().size());
        for (atom_state& atom : m_shop.found.atoms()) {
            if (std::any_of(table.begin(), table.end(),
                            [&](const method_row& row) { return suits(row, atom); })) {
                m_improvable.push_back(&atom);
            }
        }
    }

    /// Until the search's clock reads `end`, or nothing is left to do. `between()` follows each
    /// turn.
    void run_until(double end, bool is_closing, const std::function<void()>& between) {
        m_shop.is_closing = is_closing;
        for (;;) {
            m_shop.tell_news();
            between();
            if (m_shop.found.is_over()) {
                return;
            }
            m_shop.control.poll();
            const double start = m_shop.time.now();
            const std::optional<std::size_t> urgent = ask_for_shares(start < end);
            const std::optional<std::size_t> next =
                urgent || start >= end ? urgent : m_shares.next();
            if (!next) {
                return;
            }
            take_turn(*next, end, !urgent);
        }
    }

    void hand_over() {
        for (const std::unique_ptr<method>& each : m_on_graph) {
            if (each) {
                each->hand_over();
            }
        }
    }

private:
    static constexpr std::size_t improving = 0; // among the shares, before the rows
    static constexpr double longest_turn = 0.25;

    /// The methods on one atom.
    struct crew {
        std::vector<std::unique_ptr<method>> methods;
        time_shares shares{{}};
    };

    struct atom_turns {
        std::unique_ptr<crew> own; // from its first turn on
        double time = 0;
        double due = 0; // its time at the end of this round
    };

    bool suits(const method_row& row, const atom_state& atom) const {
        return row.works_on == method_row::scope::atom && row.suits(m_shop, &atom);
    }

    /// Returns the first that cannot wait.
    std::optional<std::size_t> ask_for_shares(bool has_time) {
        double left = 1;
        for (std::size_t i = 0; i < m_table.size(); ++i) {
            const bool may_work =
                !m_shop.is_closing || m_table[i].works_on == method_row::scope::runners_up;
            const double share = m_on_graph[i] && may_work ? m_on_graph[i]->share() : 0;
            if (share >= (has_time ? method::urgent : method::free_of_charge)) {
                return 1 + i;
            }
            m_shares.set(1 + i, share);
            left -= share;
        }
        m_shares.set(improving, has_time && !m_shop.is_closing && next_atom() != nullptr
                                    ? std::max(left, 0.05)
                                    : 0);
        return std::nullopt;
    }

    /// A turn that is stopped counts too, or short runs would all go to one method.
    void take_turn(std::size_t next, double end, bool is_shared) {
        const double start = m_shop.time.now();
        const std::uint64_t version = m_shop.found.version();
        const at_scope_exit account([&] {
            m_shop.time.count(search_clock::of_steps(1));
            if (is_shared) {
                m_shares.note(next, m_shop.time.now() - start);
            }
            m_shop.latest_gain = m_shop.found.version() == version ? m_shop.latest_gain : start;
        });
        if (next == improving) {
            improve(end);
            return;
        }
        const double length = std::min(0.001 + 0.05 * start, longest_turn);
        if (!succeeds([&] { m_on_graph[next - 1]->work(std::min(end, start + length)); })) {
            m_on_graph[next - 1].reset(); // the others can do without it
        }
    }

    bool matters(const atom_state& atom) const {
        const findings& found = m_shop.found;
        if (!found.passes()) {
            return atom.faults > 0;
        }
        return found.is_by_greatest()
                   ? !found.is_settled() && number_in(atom.cost) == found.greatest()
                   : !atom.is_solved;
    }

    /// Null if no atom's tree is worth improving.
    atom_state* next_atom() {
        for (;;) {
            for (; !m_round.empty(); m_round.pop_back()) {
                const atom_turns& turns = m_crews[m_round.back()->index];
                if (turns.time < turns.due && matters(*m_round.back())) {
                    return m_round.back();
                }
            }
            if (m_shop.found.is_settled() || m_improvable.empty()) {
                return nullptr;
            }
            m_shop.found.is_by_greatest() ? plan_round_of_worst() : plan_round_by_parts();
        }
    }

    void plan_round_of_worst() {
        const auto enter = [&](atom_state& atom) {
            m_crews[atom.index].due = 1.2 * m_crews[atom.index].time + 0.001;
            m_round.push_back(&atom);
        };
        if (m_shop.found.passes()) {
            m_shop.found.for_each_dearest(enter);
        } else {
            for (atom_state& atom : m_shop.found.atoms()) {
                if (atom.faults > 0) {
                    enter(atom);
                }
            }
        }
        std::reverse(m_round.begin(), m_round.end());
    }

    /// Of the atom's part in the cost. Without numbers, its size stands in.
    double logarithm_for(const atom_state& atom) const {
        if (m_shop.found.built_in() == nullptr) {
            return std::log(atom.size());
        }
        return logarithm_of(number_in(atom.cost) + 1);
    }

    /// The dearest atom goes first.
    void plan_round_by_parts() {
        m_improvable.erase(std::remove_if(m_improvable.begin(), m_improvable.end(),
                                          [](const atom_state* atom) { return atom->is_solved; }),
                           m_improvable.end());
        std::vector<std::pair<double, atom_state*>> parts;
        double spent = 0;
        for (atom_state* atom : m_improvable) {
            parts.emplace_back(logarithm_for(*atom), atom);
            spent += m_crews[atom->index].time;
        }
        std::sort(parts.begin(), parts.end());
        const double largest = parts.empty() ? 0 : parts.back().first;
        double total = 0;
        for (auto& [part, atom] : parts) {
            total += part = std::exp(part - largest);
        }
        const auto count = static_cast<double>(parts.size());
        for (const auto& [part, atom] : parts) {
            m_crews[atom->index].due =
                (1.2 * spent + 0.001 + 1e-4 * count) * (0.95 * part / total + 0.05 / count);
            m_round.push_back(atom);
        }
    }

    crew& crew_of(atom_state& atom) {
        std::unique_ptr<crew>& own = m_crews[atom.index].own;
        if (!own) {
            auto fresh = std::make_unique<crew>();
            for (const method_row& row : m_table) {
                if (suits(row, atom)) {
                    fresh->methods.push_back(row.make(m_shop, &atom));
                }
            }
            fresh->shares = time_shares(std::vector<double>(fresh->methods.size()));
            own = std::move(fresh);
        }
        return *own;
    }

    void improve(double end) {
        atom_state& atom = *next_atom();
        atom_turns& turns = m_crews[atom.index];
        const double start = m_shop.time.now();
        crew& own = crew_of(atom);
        std::optional<std::size_t> urgent;
        for (std::size_t i = own.methods.size(); i-- > 0;) {
            own.shares.set(i, own.methods[i]->share());
            urgent = own.shares.own(i) >= method::urgent ? i : urgent;
        }
        const std::size_t next = urgent ? *urgent : *own.shares.next();
        // A turn ends with a copy of the tree, which should be a small part of it.
        const double length = std::max(std::min(turns.due - turns.time, longest_turn),
                                       10 * workshop::time_to_copy(atom.tree.bags.member_count()));
        double gain = 0;
        const at_scope_exit account([&] {
            const double spent = m_shop.time.now() - start + search_clock::of_steps(1);
            turns.time += spent;
            if (!urgent) {
                own.shares.note(next, spent, gain);
            }
        });
        gain = own.methods[next]->work(std::min(end, start + length));
    }

    workshop m_shop;
    const method_table& m_table;
    time_shares m_shares;
    std::vector<std::unique_ptr<method>> m_on_graph; // by row
    std::vector<atom_turns> m_crews;                 // by atom
    std::vector<atom_state*> m_improvable;
    std::vector<atom_state*> m_round; // the next is the last
};

} // namespace boost_mintri::detail

#endif
