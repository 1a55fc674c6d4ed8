// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_ENUMERATION_FOREST_CURSOR_HPP
#define BOOST_MINTRI_DETAIL_ENUMERATION_FOREST_CURSOR_HPP

#include <boost_mintri/detail/config.hpp>
#include <boost_mintri/detail/enumeration/cursor.hpp>
#include <boost_mintri/detail/enumeration/derivation_tree.hpp>
#include <boost_mintri/detail/flat_list.hpp>
#include <boost_mintri/detail/forest/atom_forest.hpp>
#include <boost_mintri/detail/graph/merged_vertices.hpp>

#include <boost/align/aligned_allocator.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// An odometer over the derivations of a forest. Its digits are the root and the open blocks, in
/// preorder, and the last turns fastest. A step changes a few digits on average.
class alignas(cache_line) forest_cursor final : public resumable_cursor {
public:
    using index = atom_forest::index;

    forest_cursor(shared_forest forest, const merged_vertices& atom)
        : m_forest(std::move(forest)), m_atom(atom), m_sequels(m_forest->sequels()),
          m_frames(atom.size() + spare_frames) {
        rewind();
    }

    search_event advance() override {
        frame* top = m_top;
        while (++top->choice == top->end) {
            if (top == m_frames.data()) {
                rewind();
                return search_event::finished;
            }
            --top;
        }
        m_first_turned = std::min(m_first_turned, top);
        complete_from(top);
        return search_event::solution_found;
    }

    std::size_t depth() const override { return 0; }

    std::size_t fill_size() const override {
        std::size_t total = 0;
        for (const frame& f : frames()) {
            total += m_forest->fill_size(f.choice);
        }
        return total;
    }

    int width() const override {
        int widest = -1;
        for (const frame& f : frames()) {
            widest = std::max(widest, m_forest->width(f.choice));
        }
        return widest;
    }

    void append_fill(edge_list& edges) const override {
        rewrite_fill_after(forget_turned());
        edges.insert(edges.end(), m_fill.begin(), m_fill.end());
    }

    void append_fill_changes(edge_list& edges, bool afresh) const override {
        if (afresh) {
            m_written.resize(0);
            m_fill.clear();
        }
        const std::ptrdiff_t kept = forget_turned();
        edges.insert(edges.end(), m_fill.begin() + kept, m_fill.end());
        rewrite_fill_after(kept);
        edges.insert(edges.end(), m_fill.begin() + kept, m_fill.end());
    }

    bool write_tree(atom_tree& tree) const override {
        const frame* moved = m_top;
        for (; moved->choice == moved->first; --moved) {
            if (moved == m_frames.data()) {
                return false;
            }
        }
        const auto agreed = std::exchange(m_first_turned, m_top) - m_frames.data();
        write_derivation(
            *m_forest, frames().size(), static_cast<std::size_t>(agreed),
            [first = m_frames.data()](std::size_t i) { return first[i].choice; }, tree);
        return true;
    }

    engine kind() const override { return engine::forest; }

    /// For each digit, its choice and the end of those that are to come, both from the block's
    /// first.
    std::vector<std::uint64_t> save() const override {
        std::vector<std::uint64_t> numbers;
        for (const frame& f : frames()) {
            numbers.push_back(f.choice - f.first);
            numbers.push_back(f.end - f.first);
        }
        return numbers;
    }

    /// If the digits end early, it goes to the last derivation that starts with them.
    void restore(const std::vector<std::uint64_t>& numbers) override {
        rewind();
        if (numbers.empty()) {
            return;
        }
        m_top = m_frames.data();
        for (std::size_t i = 0; i < numbers.size(); i += 2) {
            if ((i > 0 && !open_next(m_top)) || i + 1 == numbers.size() ||
                numbers[i] >= numbers[i + 1] || numbers[i + 1] > m_top->end - m_top->first) {
                refuse_cursor_state();
            }
            m_top->choice = m_top->first + static_cast<index>(numbers[i]);
            m_top->end = m_top->first + static_cast<index>(numbers[i + 1]);
        }
        while (open_next(m_top)) {
            m_top->choice = m_top->end - 1;
        }
    }

    /// Each part is the later half of the choices that the first digit that has any has left.
    std::vector<std::vector<std::uint64_t>> split(std::size_t most) override {
        std::vector<std::vector<std::uint64_t>> parts;
        for (std::size_t i = 0; i < frames().size() && parts.size() < most;) {
            frame& f = m_frames[i];
            if (f.choice + 1 == f.end) {
                ++i;
                continue;
            }
            std::vector<std::uint64_t>& part = parts.emplace_back(save());
            f.end -= (f.end - f.choice) / 2;
            part.resize(2 * i + 2);
            part[2 * i] = f.end - 1 - f.first;
        }
        return parts;
    }

private:
    /// Open blocks that are still to come: some siblings, and then those of another agenda.
    struct agenda {
        const index* next = nullptr;
        const index* end = nullptr;
        const agenda* rest = nullptr;
    };

    struct frame {
        index choice = 0;
        index end = 0;
        index first = 0;
        const agenda* after = nullptr; // what follows this block's own descendants
        agenda siblings;               // room for `after` to point to
    };

    // They fill the last cache line, which the forest that other threads read could else share.
    static constexpr std::size_t spare_frames = cache_line / sizeof(frame) + 1;

    struct written_choice {
        index choice;
        std::size_t fill_end;
    };

    boost::iterator_range<const frame*> frames() const {
        const frame* const end = m_top + 1;
        return {m_frames.data(), end};
    }

    /// Returns how many edges of the latest fill belong to the digits that have not turned since.
    std::ptrdiff_t forget_turned() const {
        const auto is_same = [](const frame& f, const written_choice& written) {
            return f.choice == written.choice;
        };
        const written_choice* const stale =
            std::mismatch(frames().begin(), frames().end(), m_written.begin(), m_written.end(),
                          is_same)
                .second;
        m_written.set_end(stale);
        return static_cast<std::ptrdiff_t>(m_written.empty() ? 0 : (stale - 1)->fill_end);
    }

    void rewrite_fill_after(std::ptrdiff_t kept) const {
        m_fill.erase(m_fill.begin() + kept, m_fill.end());
        for (const frame* f = m_frames.data() + m_written.size(); f <= m_top; ++f) {
            append_fill_of(f->choice, m_fill);
            m_written.push_back({f->choice, m_fill.size()});
        }
    }

    void append_fill_of(index choice, edge_list& edges) const {
        if (m_atom.twins.empty()) {
            m_forest->append_fill(choice, edges,
                                  [names = m_atom.vertices.data()](vertex v) { return names[v]; });
            return;
        }
        m_pairs.clear();
        m_forest->append_fill(choice, m_pairs);
        m_atom.append_edges(m_pairs, edges);
    }

    BOOST_NOINLINE void rewind() {
        const index first = m_forest->first_choice(m_forest->root());
        m_frames[0] = {first, m_forest->end_of_choices(m_forest->root()), first, nullptr, {}};
        m_first_turned = m_frames.data();
        complete_from(m_first_turned);
    }

    BOOST_FORCEINLINE void complete_from(frame* top) {
        index choice = top->choice;
        while (open_next(top, choice)) {
        }
        m_top = top;
    }

    bool open_next(frame*& top) const {
        index choice = top->choice;
        return open_next(top, choice);
    }

    /// Pushes the block that follows `top`, at its first choice; false if none does. `choice`
    /// mirrors that of `top`, so that a chain of pushes does not wait on memory.
    BOOST_FORCEINLINE bool open_next(frame*& top, index& choice) const {
        const atom_forest::sequel& sequel = m_sequels[choice];
        const agenda* const after = top->after;
        frame* const next = top + 1;
        if (sequel.end != 0) {
            next->end = sequel.end;
            next->after = after;
            if (sequel.later_children != 0) {
                const atom_forest::index_range children = m_forest->open_children(choice);
                next->siblings = {children.begin() + 1, children.end(), after};
                next->after = &next->siblings;
            }
            choice = sequel.first;
        } else if (after != nullptr) {
            choice = m_forest->first_choice(*after->next);
            next->end = m_forest->end_of_choices(*after->next);
            next->after = after->rest;
            if (after->next + 1 != after->end) {
                next->siblings = {after->next + 1, after->end, after->rest};
                next->after = &next->siblings;
            }
        } else {
            return false;
        }
        next->first = next->choice = choice;
        top = next;
        return true;
    }

    shared_forest m_forest;
    const merged_vertices& m_atom;
    const atom_forest::sequel* m_sequels;
    std::vector<frame, boost::alignment::aligned_allocator<frame, cache_line>> m_frames;
    frame* m_top = nullptr;
    mutable frame* m_first_turned = nullptr; // since the tree was last written

    // The latest fill that was asked for. The next one shares all but its last few digits.
    mutable edge_list m_fill;
    mutable edge_list m_pairs;
    mutable flat_list<written_choice> m_written;
};

} // namespace boost_mintri::detail

#endif
