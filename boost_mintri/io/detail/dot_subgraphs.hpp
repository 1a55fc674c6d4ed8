// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_DETAIL_DOT_SUBGRAPHS_HPP
#define BOOST_MINTRI_IO_DETAIL_DOT_SUBGRAPHS_HPP

#include <boost_mintri/io/detail/graph_builder.hpp>

#include <algorithm>
#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace boost_mintri::io::detail {

/// Which nodes each subgraph of a DOT file has. A subgraph may be opened again under the same
/// parent. Nodes are logged once however deep they lie, and gathered only for an end of an edge.
class dot_subgraphs {
public:
    /// Of the graph itself, which is never closed.
    static constexpr std::size_t root = 0;

    /// One without a name is always new. Old files name one of any parent, without a body.
    void open(const std::optional<std::string>& name, bool has_body) {
        std::size_t number = m_all.size();
        if (name) {
            std::map<std::size_t, std::size_t>& by_parent = m_by_name[*name];
            number = has_body || by_parent.empty()
                         ? by_parent.try_emplace(m_open.back().first, number).first->second
                         : by_parent.rbegin()->second;
        }
        m_all.resize(std::max(m_all.size(), number + 1));
        m_open.emplace_back(number, m_log.size());
    }

    /// Returns its number.
    std::size_t close() {
        const auto [number, start] = m_open.back();
        m_open.pop_back();
        m_all[number].ungathered.emplace_back(start, m_log.size());
        return number;
    }

    void mention(vertex v) {
        if (m_open.size() > 1) {
            m_log.push_back(v);
        }
    }

    const vertex_list& members(std::size_t number) {
        auto& [gathered, ungathered] = m_all[number];
        const std::size_t before = gathered.size();
        for (const auto& [start, end] : std::exchange(ungathered, {})) {
            gathered.insert(gathered.end(), m_log.data() + start, m_log.data() + end);
        }
        if (gathered.size() > before) {
            boost_mintri::detail::sort_and_drop_repeats(gathered);
        }
        return gathered;
    }

private:
    struct subgraph {
        vertex_list gathered;
        std::vector<std::pair<std::size_t, std::size_t>> ungathered; // parts of the log
    };

    vertex_list m_log;
    std::vector<subgraph> m_all = std::vector<subgraph>(1);
    std::vector<std::pair<std::size_t, std::size_t>> m_open = {{root, 0}}; // and where in the log
    std::map<std::string, std::map<std::size_t, std::size_t>> m_by_name;
};

} // namespace boost_mintri::io::detail

#endif
