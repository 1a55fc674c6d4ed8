// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_ENUMERATION_REVERSE_CURSOR_HPP
#define BOOST_MINTRI_DETAIL_ENUMERATION_REVERSE_CURSOR_HPP

#include <boost_mintri/detail/bits/row_words.hpp>
#include <boost_mintri/detail/enumeration/search_cursor.hpp>
#include <boost_mintri/detail/kernel/canonical_flip_space.hpp>
#include <boost_mintri/search/detail/reverse_search.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

namespace boost_mintri::detail {

/// A reverse search's position as numbers: the phase, the move's row and column, the depth, the
/// floor, and then the ends of the node's fill edges.
struct reverse_position {
    traversal_position<atom_edge> at;
    edge_list fill;

    std::vector<std::uint64_t> numbers() const {
        std::vector<std::uint64_t> result{static_cast<std::uint64_t>(at.phase), at.move.row(),
                                          at.move.column(), at.depth, at.floor};
        for (const auto& [u, v] : fill) {
            result.push_back(u);
            result.push_back(v);
        }
        return result;
    }

    static reverse_position of(const std::vector<std::uint64_t>& numbers, vertex size) {
        if (numbers.size() < 5 || numbers.size() % 2 == 0 || numbers[0] > 3 || numbers[1] > size ||
            numbers[2] > numbers[1] || (numbers[1] == size && numbers[2] != 0) ||
            numbers[4] > numbers[3] ||
            std::any_of(numbers.begin() + 5, numbers.end(),
                        [&](std::uint64_t v) { return v >= size; })) {
            refuse_cursor_state();
        }
        reverse_position result{{static_cast<traversal_phase>(numbers[0]),
                                 {static_cast<vertex>(numbers[1]), static_cast<vertex>(numbers[2])},
                                 numbers[3],
                                 numbers[4]},
                                {}};
        for (std::size_t i = 5; i < numbers.size(); i += 2) {
            result.fill.emplace_back(numbers[i], numbers[i + 1]);
        }
        return result;
    }
};

/// Saving, restoring and splitting a reverse search, which are the same for all lengths of rows.
class resumable_search : public resumable_cursor {
public:
    engine kind() const final { return engine::reverse_search; }
    std::vector<std::uint64_t> save() const final {
        return m_home ? m_home->numbers() : here().numbers();
    }

    void restore(const std::vector<std::uint64_t>& numbers) final {
        m_home.reset();
        go_to(numbers.empty() ? reverse_position{{traversal_phase::expanding}, atom().root_fill}
                              : reverse_position::of(numbers, atom().size()));
    }

    /// The parts are what is left of its highest ancestors. It has to climb there and come back.
    std::vector<std::vector<std::uint64_t>> split(std::size_t most) final {
        constexpr std::size_t longest_climb = 1024;
        std::vector<std::vector<std::uint64_t>> parts;
        const std::size_t floor = floor_depth();
        const std::size_t climb = std::min(depth() - floor, longest_climb);
        if (climb == 0) {
            return parts;
        }
        reverse_position kept = m_home.emplace(here());
        for (std::size_t left = climb; left > 0; --left) {
            ascend();
            if (left <= most) {
                reverse_position part = here();
                part.at.floor = left == 1 ? floor : part.at.depth;
                kept.at.floor = std::max(kept.at.floor, part.at.depth + 1);
                parts.push_back(part.numbers());
            }
        }
        std::reverse(parts.begin(), parts.end());
        go_to(kept);
        m_home.reset();
        return parts;
    }

private:
    virtual const rooted_atom& atom() const = 0;
    virtual std::size_t floor_depth() const = 0;
    virtual reverse_position here() const = 0;
    virtual void go_to(const reverse_position& position) = 0;
    virtual void ascend() = 0;

    std::optional<reverse_position> m_home; // while it is away to split
};

template <unsigned Words>
using reverse_walk = traversal<reverse_search_tree<canonical_flip_space<Words>>>;

template <unsigned Words>
class reverse_cursor final : public search_cursor<Words, reverse_walk<Words>, resumable_search> {
public:
    reverse_cursor(const dense_graph& g, const rooted_atom& searched, run_control& control)
        : search_cursor<Words, reverse_walk<Words>, resumable_search>(std::in_place, g, searched,
                                                                      control),
          m_atom(searched) {}

private:
    /// Before the row of its first flip, the node lacks nothing of the root, and both are minimal.
    vertex first_changed_row() const override {
        const auto& tree = this->walk().tree();
        return tree.at_root() ? this->graph().size() : tree.first_move().row();
    }

    const rooted_atom& atom() const override { return m_atom; }
    std::size_t floor_depth() const override { return this->walk().at().floor; }

    reverse_position here() const override {
        return {this->walk().at(), sorted_fill(this->walk().node(), this->graph())};
    }

    void go_to(const reverse_position& position) override {
        this->moving_walk().at() = position.at;
        this->moving_walk().tree().jump_to(this->graph().with_edges(position.fill));
    }

    void ascend() override {
        if (this->walk().tree().at_root()) {
            refuse_cursor_state();
        }
        this->moving_walk().ascend();
    }

    const rooted_atom& m_atom;
};

template <class...> // so that only a call instantiates the searches
std::unique_ptr<cursor> make_reverse_cursor(const dense_graph& graph, const rooted_atom& atom,
                                            run_control& control) {
    return with_row_words<1, 2, 4, any_words>(
        graph.size(), [&](auto words) -> std::unique_ptr<cursor> {
            return std::make_unique<reverse_cursor<words()>>(graph, atom, control);
        });
}

} // namespace boost_mintri::detail

#endif
