// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_ENUMERATION_CURSOR_HPP
#define BOOST_MINTRI_DETAIL_ENUMERATION_CURSOR_HPP

#include <boost_mintri/detail/enumeration/work_unit.hpp>
#include <boost_mintri/detail/results/triangulation_source.hpp>
#include <boost_mintri/search/detail/traversal.hpp>

#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost_mintri::detail {

/// Steps through the triangulations of one atom. It is made standing on the atom's root, which
/// counts as found, and is back there after `finished`, ready to go round again.
class cursor : public atom_source {
public:
    virtual search_event advance() = 0;
    virtual std::size_t depth() const = 0;
    /// After `node_expanded`, which only a search has.
    virtual void steer(bool /*prunes*/) {}
};

/// A cursor whose position is small enough to be saved. It can be, also after an exception.
class resumable_cursor : public cursor {
public:
    virtual engine kind() const = 0;
    virtual std::vector<std::uint64_t> save() const = 0;

    /// Without numbers, it goes to the root, with a whole round ahead.
    virtual void restore(const std::vector<std::uint64_t>& numbers) = 0;

    /// Gives away up to `most` parts of the rest of its round, and keeps a part. Each part stands
    /// just before its first solution.
    virtual std::vector<std::vector<std::uint64_t>> split(std::size_t most) = 0;
};

} // namespace boost_mintri::detail

#endif
