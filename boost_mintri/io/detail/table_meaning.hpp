// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_DETAIL_TABLE_MEANING_HPP
#define BOOST_MINTRI_IO_DETAIL_TABLE_MEANING_HPP

#include <boost_mintri/io/detail/column_profile.hpp>
#include <boost_mintri/io/detail/graph_builder.hpp>
#include <boost_mintri/io/detail/table.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace boost_mintri::io::detail {

struct table_meaning {
    file_format format = file_format::automatic; // edges, cliques or adjacency_list
    std::size_t first_column = 0;                // 1 after a column that numbers the rows
    column_pair ends = {0, 1};
    bool is_directed = false; // by its header
};

/// Decides what the rows of a table stand for, or refuses it with the flag that does.
class table_interpreter {
public:
    table_interpreter(line_reader& in, table& data) : m_in(in), m_data(data) {}

    table_meaning interpret(file_format wanted) {
        m_data.all_rows([&](const row_reader::row& fields) {
            m_profile.observe(m_in, m_data.rows(), fields);
            return true;
        });
        if (m_data.header()) {
            m_names = m_data.header()->fields;
        }
        const std::size_t first = has_index() ? 1 : 0;
        if (first == 1 && !m_names.empty() && m_names.size() < m_profile.widest() &&
            !m_names[0].empty()) {
            m_names.insert(m_names.begin(), "");
        }
        if (const auto& columns = m_in.options().columns) {
            const column_pair ends = chosen_ends(*columns);
            if (has_records() && std::min(ends.first, ends.second) > 0) {
                m_in.note("the rows differ in length, but all are read as edges, whatever word "
                          "they start with");
            }
            return {file_format::edges, first, ends};
        }
        const std::optional<column_pair> ends = named_ends(m_names);
        if (ends && (wanted == file_format::automatic || wanted == file_format::edges)) {
            require_whole_names();
            return {file_format::edges, first, *ends,
                    is_listed(stem(m_names[ends->first]), "parent cause")};
        }
        if (first == 1 && wanted == file_format::automatic && !m_profile.of(0, 1).has_number &&
            m_profile.of(1).has_only_values) {
            refuse("the rows have other labels than the columns, so this is no adjacency matrix",
                   "--columns A,B if it lists edges");
        }
        if (const auto pair = paired_columns();
            pair && wanted == file_format::automatic && pair->first > first) {
            m_in.note("the columns " + shown(m_names[pair->first]) + " and " +
                      shown(m_names[pair->second]) +
                      " are read as the ends; use --columns for others");
            return {file_format::edges, first, *pair};
        }
        if (first == 1) {
            m_in.note(
                "the first column is read as row numbers; use --columns if it holds vertices");
        }
        return {
            wanted == file_format::automatic ? guess(first) : wanted, first, {first, first + 1}};
    }

private:
    /// Such as "v 1 0.5" and "e 1 2 0.5". No choice of columns makes a graph of those.
    bool has_records() const {
        return !m_profile.is_uniform() && m_profile.widest() > 3 &&
               !m_profile.of(0, 1).has_number && m_profile.of(1).has_only_values;
    }

    [[noreturn]] void refuse(const std::string& doubt, const std::string& flags) const {
        const auto& header = m_data.header();
        const column_profile::example row =
            header && header->line != 0 ? column_profile::example{header->line, header->quoted}
                                        : m_profile.first_wide_row();
        m_in.fail_at(row.line, doubt + "; decide with " + flags + ". The row is " + row.quoted);
    }

    bool has_index() const {
        if (m_profile.widest() < 3) {
            return false;
        }
        const bool names_follow = !m_profile.of(1, 3).has_number;
        if (m_names.empty()) {
            return m_in.options().format == file_format::automatic &&
                   m_profile.first_column_counts() && m_profile.is_uniform() &&
                   m_profile.rows() > 2 && names_follow;
        }
        if (m_names[0].empty() || stem(m_names[0]) == "unnamed0") {
            return true;
        }
        if (m_names.size() + 1 == m_profile.widest()) {
            return has_unnamed_index();
        }
        return m_profile.first_column_rises() && names_follow &&
               (m_profile.first_column_counts() || is_index_name(m_names[0]));
    }

    /// R's write.table names every column but that of the row names. Others leave out a weight's.
    bool has_unnamed_index() const {
        const column_profile::column last = m_profile.of(m_profile.widest() - 1);
        if (!m_profile.is_uniform() || !m_profile.of(0, 1).has_only_naturals) {
            return false;
        }
        if (m_profile.first_column_is_quoted() ||
            (m_profile.first_column_rises() && !m_profile.of(1, 2).has_number)) {
            return true;
        }
        if (m_profile.first_column_counts() && (last.has_only_naturals || m_names.size() > 2) &&
            !m_in.options().columns) {
            refuse("the header lacks one column, which could be the first or the last",
                   "--columns 2,3 or --columns 1,2");
        }
        return false;
    }

    /// As in "id,gene1,gene2,score", but not in "V1,V2,V3".
    std::optional<column_pair> paired_columns() const {
        for (std::size_t i = 0; i + 1 < m_names.size(); ++i) {
            if (are_paired_names(m_names[i], m_names[i + 1])) {
                const std::string start = m_names[i].substr(0, m_names[i].size() - 1);
                const bool goes_on = i + 2 < m_names.size() &&
                                     m_names[i + 2].size() == m_names[i].size() &&
                                     m_names[i + 2].rfind(start, 0) == 0;
                return goes_on ? std::nullopt : std::optional(column_pair(i, i + 1));
            }
        }
        return std::nullopt;
    }

    std::size_t chosen_column(const std::string& choice) const {
        const auto number = to_natural(choice);
        if (number && *number >= 1 && (*number <= m_profile.widest() || m_profile.rows() == 0)) {
            return static_cast<std::size_t>(*number - 1);
        }
        const auto position = number ? std::nullopt : table::position_of(choice, m_names);
        if (!position) {
            m_in.fail_at(0, "there is no column " + shown(choice) +
                                " (--columns); the columns are 1 to " +
                                std::to_string(m_profile.widest()) +
                                (m_data.header() ? ", and the header is " + m_data.header()->quoted
                                                 : ", without a header"));
        }
        return *position;
    }

    column_pair chosen_ends(const std::pair<std::string, std::string>& choices) const {
        const column_pair ends{chosen_column(choices.first), chosen_column(choices.second)};
        if (ends.first == ends.second) {
            m_in.fail_at(0, "--columns names one column twice");
        }
        return ends;
    }

    /// A name with a blank in it, if it lacks its quotes, shifts the rest of its row.
    void require_whole_names() const {
        if (m_names.size() == 2 && !m_profile.is_uniform() && !m_profile.of(2).has_only_values) {
            m_in.fail_at(
                m_profile.first_wide_row().line,
                "the row " + m_profile.first_wide_row().quoted +
                    " has more columns than the header; quote its names, or use --columns");
        }
    }

    file_format guess(std::size_t first) {
        if (m_data.rows().has_heads()) {
            if (adjacency().headed_share < 0.5) {
                m_in.fail_at(0, "rows like 'key: value' are no graph, unless they list neighbours "
                                "(--format adjlist)");
            }
            return file_format::adjacency_list;
        }
        if (const auto row = m_profile.other_text(); row && m_names.size() != m_profile.widest()) {
            m_in.fail_at(row->line, "the format is not known, and the row " + row->quoted +
                                        " does not look like a list of names; if it is one, use "
                                        "--format edges or --format cliques");
        }
        if (m_profile.widest() <= first + 2) {
            return file_format::edges;
        }
        if (m_names.empty() && first == 0 && is_adjacency_list()) {
            m_in.note("each row is read as a vertex and its neighbours; use --format cliques if it "
                      "is a clique");
            return file_format::adjacency_list;
        }
        return guess_wide(first);
    }

    file_format guess_wide(std::size_t first) {
        const column_profile::column ends = m_profile.of(first, first + 2);
        const column_profile::column extras = m_profile.of(first + 2);
        const std::string row = m_profile.first_wide_row().quoted;
        if (m_names.size() > first + 2 && is_weight_name(m_names[first + 2]) &&
            !is_index_name(m_names[first])) {
            return file_format::edges;
        }
        if (has_records() && !paired_columns() && m_data.rows().splits_at_blanks() &&
            m_profile.of(first + 1, first + 2).has_number) {
            m_in.fail_at(m_profile.first_wide_row().line,
                         "the format is not known: rows such as " + row +
                             " start with a word, and differ in length; keep only the rows that "
                             "are edges, and only their two ends");
        }
        if (m_profile.has_zeros_of_a_matrix() &&
            (m_profile.first_word().line == 0 || m_profile.of(1, 2).has_number)) {
            refuse_matrix();
        }
        const bool is_ragged = extras.has_only_naturals && m_profile.wide_rows_differ() &&
                               !m_data.rows().splits_at_blanks();
        if (is_ragged || (m_names.empty() && !extras.has_only_values)) {
            m_in.note("each row, such as " + row +
                      ", is read as a clique; use --format edges if the third column is a weight "
                      "or a label, or --format adjlist");
            return file_format::cliques;
        }
        const bool has_one_extra = m_profile.widest() == first + 3;
        if (paired_columns() || (extras.has_only_values &&
                                 (has_one_extra ? !extras.has_only_naturals || !ends.has_number
                                                : !m_names.empty() && !ends.has_number))) {
            m_in.note(
                has_one_extra && extras.has_only_values
                    ? "the third column is read as a weight; use --format cliques if it is a vertex"
                    : "the first two columns are read as the ends; use --columns for others");
            return file_format::edges;
        }
        if (!m_names.empty()) {
            refuse("the header does not show which columns are the ends of an edge",
                   "--columns A,B, or with --format cliques or --format matrix");
        }
        refuse("the third column could be a weight or a vertex",
               "--format edges, --format cliques or --columns A,B (or adjlist, matrix, metis, "
               "hmetis, cnf or mtx)");
    }

    [[noreturn]] void refuse_matrix() const {
        const std::string flags = "; if it lists edges, use --columns A,B";
        if (const column_profile::example& word = m_profile.first_word(); word.line != 0) {
            m_in.fail_at(word.line,
                         "this looks like a matrix, but " + word.quoted + " is no number" + flags);
        }
        m_in.fail_at(0, "this looks like a matrix, but it is not square: it has " +
                            std::to_string(m_profile.rows()) + " rows of " +
                            (m_profile.is_uniform() ? "" : "up to ") +
                            std::to_string(m_profile.widest()) + " columns" + flags);
    }

    struct adjacency_evidence {
        double headed_share = 0; // of the neighbours, those that start a row
        bool has_lone_head = false;
        bool is_mirrored = false;
    };

    /// Nothing speaks for it if two rows start with one name, or a row repeats one.
    adjacency_evidence adjacency() {
        adjacency_evidence found;
        graph_builder names(m_in);
        std::vector<bool> is_head;
        edge_list arcs;
        const bool heads_differ = m_data.all_rows([&](const row_reader::row& fields) {
            const vertex head = names.named(fields[0]);
            for (std::size_t i = 1; i < fields.size(); ++i) {
                arcs.emplace_back(head, names.named(fields[i]));
            }
            found.has_lone_head = found.has_lone_head || fields.size() == 1;
            is_head.resize(names.size());
            const bool is_new = !is_head[head];
            is_head[head] = true;
            return is_new;
        });
        if (!heads_differ || names.size() == 0) {
            return {};
        }
        found.is_mirrored = !unmirrored_arc(arcs);
        if (!m_data.rows().has_heads() &&
            std::adjacent_find(arcs.begin(), arcs.end()) != arcs.end()) {
            return {};
        }
        const auto headed =
            std::count_if(arcs.begin(), arcs.end(), [&](auto arc) { return is_head[arc.second]; });
        found.headed_share =
            arcs.empty() ? 0 : static_cast<double>(headed) / static_cast<double>(arcs.size());
        return found;
    }

    /// Every vertex has its row. Either each edge is in two, or else the last vertex has none left.
    bool is_adjacency_list() {
        const adjacency_evidence found = adjacency();
        return found.headed_share == 1 &&
               (found.is_mirrored || (found.has_lone_head && m_data.rows().splits_at_blanks()));
    }

    line_reader& m_in;
    table& m_data;
    column_profile m_profile;
    std::vector<std::string> m_names; // of the columns, if there is a header
};

} // namespace boost_mintri::io::detail

#endif
