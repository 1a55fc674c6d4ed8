// SPDX-License-Identifier: BSL-1.0

#ifdef BOOST_MINTRI_DETAIL_FORMAT
BOOST_MINTRI_DETAIL_FORMAT(pose_graph, "g2o toro", "", "pose graphs of g2o and TORO")
#elif !defined(BOOST_MINTRI_IO_FORMATS_POSE_GRAPH_HPP)
#define BOOST_MINTRI_IO_FORMATS_POSE_GRAPH_HPP

#include <boost_mintri/io/detail/format_reader.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace boost_mintri::io::detail {

/// The pose graphs of g2o and TORO. A row is a tag, the ids of its vertices, and a measurement.
template <>
struct format_reader<file_format::pose_graph> : format_reader_base {
    static bool has_signature(const opening& start) {
        const auto is_record = [](std::string_view line) {
            const std::string tag = lower_case(take_word(line));
            return (is_vertex(tag) || is_edge(tag) || is_setting(tag)) &&
                   to_natural(first_word(line));
        };
        // A list of names may have "edge 1 2" too, but no measurement.
        const auto lacks_measurement = [](std::string_view line) {
            return count_words(line) < (is_edge(lower_case(first_word(line))) ? 7U : 5U);
        };
        return is_record(start.line(0)) && (start.size() == 1 || is_record(start.line(1))) &&
               (holds(first_word(start.line(0)), '_')
                    ? count_words(start.line(0)) > 2 &&
                          !start.all_lines([](auto line) { return count_words(line) < 4; })
                    : !start.all_lines(lacks_measurement));
    }

    static compact_graph read(line_reader& in) {
        graph_builder graph(in);
        graph.set_directed(false);
        vertex_list members;
        for (std::string_view line; in.next_content(line, "#");) {
            const std::string_view written = take_word(line);
            const std::string tag = lower_case(written);
            if (is_setting(tag)) {
                continue;
            }
            std::size_t left =
                holds(line, "||") ? count_words(line.substr(0, line.find("||"))) : vertices_of(tag);
            if (left == 0) {
                in.fail("it is not known how many vertices a row " + shown(written) +
                        " of a pose graph joins");
            }
            for (members.clear(); left > 0; --left) {
                members.push_back(
                    graph.named(std::to_string(in.natural(take_word(line), "a vertex's id"))));
            }
            in.require_number(holds(line, "||") ? "0" : first_word(line),
                              "an estimate or a measurement");
            if (members.size() == 2) {
                graph.add_edge(members[0], members[1]);
            } else if (!is_vertex(tag)) {
                graph.add_clique(members);
            }
        }
        return graph.finish();
    }

private:
    static bool has_kind(std::string_view tag, std::string_view kind) {
        return starts_with(tag, kind) &&
               (tag.size() == kind.size() || holds("_23:", tag[kind.size()]));
    }
    static bool is_vertex(std::string_view tag) { return has_kind(tag, "vertex"); }
    static bool is_edge(std::string_view tag) { return has_kind(tag, "edge"); }
    static bool is_setting(std::string_view tag) {
        return has_kind(tag, "params") || is_listed(tag, "fix robotlaser1 flaser");
    }

    /// 0 if that is not known.
    static std::size_t vertices_of(std::string_view tag) {
        if (is_vertex(tag) || (is_edge(tag) && holds(tag, "prior"))) {
            return 1;
        }
        if (!is_edge(tag)) {
            return 0;
        }
        const std::string_view kind = tag.substr(std::min<std::size_t>(tag.size(), 5));
        if (holds(kind, "calib") || holds(kind, "switchable") ||
            is_listed(kind, "se2_twopointsxy project_psi2uv project_p2mc_intrinsics")) {
            return 3;
        }
        return kind.empty() ||
                       is_listed(
                           kind,
                           "se2 se3 se3:quat se3:expmap sim3:expmap se2_xy bearing_se2_xy "
                           "se2_offset "
                           "se2_pointxy_offset pointxy se3_offset se3_trackxyz se3_xyz pointxyz "
                           "project_depth project_disparity project_p2mc project_p2sc "
                           "project_xyz2uv:expmap "
                           "project_xyz2uvu:expmap se3_project_xyz:expmap cam scale")
                   ? 2
                   : 0;
    }
};

} // namespace boost_mintri::io::detail

#endif
