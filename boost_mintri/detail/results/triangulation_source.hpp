// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_RESULTS_TRIANGULATION_SOURCE_HPP
#define BOOST_MINTRI_DETAIL_RESULTS_TRIANGULATION_SOURCE_HPP

#include <boost_mintri/detail/vertex.hpp>

#include <boost/core/noncopyable.hpp>

#include <algorithm>
#include <cstddef>
#include <iterator>

namespace boost_mintri::detail {

class atom_tree;

/// One triangulation of a graph or of an atom, in the vertices of the whole graph.
class fill_source : boost::noncopyable {
public:
    virtual ~fill_source() = default;
    virtual std::size_t fill_size() const = 0;
    virtual int width() const = 0;
    virtual void append_fill(edge_list& edges) const = 0;

    /// Appends an odd number of times the edges that have come or gone since the last call, and no
    /// others. For a reader that starts `afresh`, as it must after `append_fill`, all have come.
    virtual void append_fill_changes(edge_list& edges, bool afresh) const {
        m_earlier.swap(m_listed);
        m_earlier.resize(afresh ? 0 : m_earlier.size());
        m_listed.clear();
        append_fill(m_listed);
        const auto [gone, come] =
            std::mismatch(m_earlier.begin(), m_earlier.end(), m_listed.begin(), m_listed.end());
        const auto ends = std::mismatch(m_earlier.rbegin(), std::make_reverse_iterator(gone),
                                        m_listed.rbegin(), std::make_reverse_iterator(come));
        edges.insert(edges.end(), gone, ends.first.base());
        edges.insert(edges.end(), come, ends.second.base());
    }

private:
    mutable edge_list m_listed;
    mutable edge_list m_earlier;
};

/// That of one atom.
class atom_source : public fill_source {
public:
    /// As for a triangulation_source. It returns false exactly at the root, so that the tree is the
    /// same as before the atom first moved.
    virtual bool write_tree(atom_tree& tree) const = 0;
};

/// The triangulation of a whole graph that an engine stands on. It has one reader.
class triangulation_source : public fill_source {
public:
    /// Appends each atom that may have moved since the last call, once. For a reader that starts
    /// `afresh`, those are all that may be away from their roots.
    virtual void list_moved(vertex_list& atoms, bool afresh) const = 0;

    /// Brings `tree` up to date, which is empty or as this source left it for this atom. It may
    /// instead return false if the atom is at its root.
    virtual bool write_tree(std::size_t atom, atom_tree& tree) const = 0;

    /// That of the first atom, if it is known that `list_moved` would give no other.
    const atom_source* sole_mover() const { return m_sole_mover; }

protected:
    void set_sole_mover(const atom_source* first) const { m_sole_mover = first; }

private:
    mutable const atom_source* m_sole_mover = nullptr;
};

} // namespace boost_mintri::detail

#endif
