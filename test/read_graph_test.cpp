// SPDX-License-Identifier: BSL-1.0

#include "support/reading.hpp"

#include <boost/algorithm/string/replace.hpp>
#include <boost/graph/connected_components.hpp>
#include <boost/graph/graph_concepts.hpp>

#include <cstddef>
#include <random>
#include <string>
#include <utility>
#include <vector>

BOOST_AUTO_TEST_SUITE(read_graph)

using namespace test;

namespace {

cases clean_files() {
    return {
        {"c first\np tw 4 4\n1 2\nc between\n\n2 1\n3 3\n3\t2\n", "1 2 3 4 | 1-2 2-3"},
        {"P EDGE 3 2\nn 1 7\nE 1 2\ne 2 1\ne 2 3\ne 3 2\n", numbers},
        {"My graph\np;col;3;2\ne;1;2;\ne;2;3;\n", numbers},
        {"p 3 2\ne 0 1\ne 1 2\n", from_zero},
        {"p tw 0 0\n", "|"},
        {"graph {\n\"a\u00a0b\"\n}\n", "a\u00a0b |"},
        {"% METIS\n4 2\n2\n1 3\n2\n\n", "1 2 3 4 | 1-2 2-3"},
        {"4 4\n2 4\n1 3\n2 4\n1 3\n", "1 2 3 4 | 1-2 1-4 2-3 3-4"},
        {"3 2 011\n5 2 9\n5 1 9 3 8\n5 2 8\n", numbers},
        {"4 2\n3 0 1 2\n2 2 3\n", "0 1 2 3 | 0-1 0-2 1-2 2-3"},
        {"c p\np e\n", "c p e | c-p p-e"},
        {"p tw\nnet node\n", "p tw net node | p-tw net-node"},
        {"# comment\n1 2 # why\n% another\n2\t3\n", numbers},
        {"source,target,weight\n1,2,7\n,,\n2,3,8\n", numbers},
        {"Road map;;\n;;\nId;Source;Target\n1;a;b\n2;b;c\n", letters},
        {"sep=|\na|b\nb|c\n", letters},
        {"Edges of the graph\nu v\n1 2\n2 3\n", numbers},
        {"who,whom,calls\na,b,1\nb,c,2\n", letters},
        {"a b {'weight': 1, 'kind': 'x'}\nb c {}\n", letters},
        {"network a {}\na b {}\n", "network a b | network-a a-b"},
        {"(0, 0) (0, 1) {}\n", "(0, 0) (0, 1) | (0, 0)-(0, 1)"},
        {"1 2 0,5\n2 3 1,5\n", numbers},
        {"1;2;0,5\n2;3;1\n", numbers},
        {"\"x, \"\"y\"\"\", New York\nz\n", R"(x, "y" New York z | x, "y"-New York)"},
        {"New York\tRome\nRome\tOslo\n", "New York Rome Oslo | New York-Rome Rome-Oslo"},
        {"a,b\nb,c,d\n", "a b c d | a-b b-c b-d c-d"},
        {"3 4\n1 2\n2 1\n2 3\n3 2\n", numbers},
        {"BAYES\n3\n2 3 2\n2\n2 0 1\n2 1 2\n6 1 1 1\n1 1 1\n6 1 1 1 1 1 1\n", "0 1:3 2 | 0-1 1-2"},
        {"/* a\nb */ network \"n\" { property x = (1, 2) }\n"
         "variable a { property p = \"}\"\n type discrete[3] { x, y, z }; }\n"
         "variable b { type discrete [ 2 ] { 0, 1 }; } // c\nvariable c { type discrete[2] {0,1}; "
         "}\n"
         "probability ( c | a, b ) { (x, 0) 0.5, 0.5; }\n",
         "a:3 b c | a-b a-c b-c"},
        {"\"A title.\"\nnet\n{\n}\nnode a { states = (\"(\" \"}\" \";\"); }\ndecision b { states = "
         "(\"x\" \"y\"); }\n"
         "utility u { }\nnode c { states = (\"x\" \"y\"); } % c\npotential (b | c) { }\n"
         "potential (u | a b) { data = ((1 2)(3 4)); }\n",
         "a:3 b c | a-b"},
        {"c x\np cnf 4 2\n1\n-2 0 2 3\n0\n%\n0\n", "1 2 3 4 | 1-2 2-3"},
        {"p wcnf 3 2 10\n10 1 -2 0\n3 2 3 0\n", numbers},
        {"c no header\nh 1 2 0\n3 -2 3 0\n", numbers},
        {"-1 2 0\n2 3 0\n", numbers},
        {"% c\nR:1 (a, b),\nS(b,\n c).\n", letters},
        {"%MatrixMarket matrix coordinate real general\n% c\n3 3 3\n1 1 1.0\n2 1 -1\n2 3 2e3\n",
         numbers},
        {"%%MatrixMarket matrix array real symmetric\n3 3\n1\n2\n0.0e1\n4\n5\n6\n", numbers},
        {">>graph6<<Bg\n", from_zero},
        {"Bg\n", from_zero},
        {"// c\nstrict graph \"g\" {\n node [shape=box]; rankdir=LR\n 10 -- {9 \"x\" + \"y\"} "
         "[label=<<b>]</b>>]\n -1.5:n--9; lone\n}\n",
         "10 9 xy -1.5 lone | 10-9 10-xy 9--1.5"},
        {"digraph { subgraph s { a->b } b -> subgraph { c }; b->a }\n", letters},
        {"<?xml version='1.0'?><!-- <node id='no'/> -->\n<graphml><graph "
         "edgedefault='undirected'>\n"
         "<node id='a&amp;&#x3b1;'><graph><node\nid=\"b\"/></graph></node>\n"
         "<edge source='b' target='a&amp;&#945;' directed='true'/></graph></graphml>\n",
         "a&\u03b1 b | a&\u03b1-b"}};
}

} // namespace

BOOST_AUTO_TEST_CASE(every_format_however_it_was_saved) {
    check_readings(clean_files());
}

BOOST_AUTO_TEST_CASE(names_become_utf8) {
    BOOST_TEST(outcome_of("caf\xe9,\x80\n") == "caf\u00e9 \u20ac | caf\u00e9-\u20ac");
    BOOST_TEST(outcome_of(std::string("\xfe\xff\xd8\x3d\xde\x00", 6)) == "\U0001f600 |");
    BOOST_TEST(outcome_of("1\u00a02\n2\u00a03\n") == "1 2 3 | 1-2 2-3");
    BOOST_TEST(read_text("caf\xe9,x\n").notes.size() == 1U);
}

BOOST_AUTO_TEST_CASE(errors_give_the_line_and_the_cause) {
    const cases faulty{
        {"", "input: expected a graph, found an empty file"},
        {std::string("PK\3\4\0", 5), "input:1: expected text, found binary data"},
        {"p tw 3 x\n", "input:1: expected the number of edges, found 'x'"},
        {"p tw 3 1\n1 4\n", "input:2: expected a vertex from 1 to 3, found 4"},
        {"p tw 3 2\n1 3\n0 1\n", "input:3: expected a vertex from 1 to 3, found 0"},
        {"p tw 3 1\n1\n", "input:2: expected a vertex number, found nothing"},
        {"p tw 3 1\n1 -2\n", "input:2: expected a vertex number, found '-2'"},
        {"p tw 3 1\n1 2 3\n", "input:2: expected the end of the line"},
        {"p tw 3 2\n1 2\n", "input:2: the file ends after 1 of the header's 2 edges"},
        {"p tw 3 1\n1 2\n2 3\n", "input:3: more edges than the header's 1"},
        {"p tw 4000000000 1\n", "input:1: 4000000000 vertices are past the limit"},
        {"5 5\n2 5\n1 3\n2 4\n", "input:4: the file ends after 3 of the header's 5 vertices"},
        {"4 3\n3 0 1 2\n2 2 3\n", "input:3: the file ends after 2 of the header's 3 cliques"},
        {"1 2\n2 3 5\n",
         "input:2: the third column could be a weight or a vertex; decide with --format"},
        {"a,b\nb,c\nc;d\n", "input:3: expected the delimiter"},
        {"a,\"b\n", "input:1: expected a closing quote"},
        {"1 -2 0\n2 3 0\n", "input:1: a clause's first number could be a literal or a weight"},
        {"p cnf 3 2\n1 2 0\n", "input:2: the file ends after 1 of the header's 2 clauses"},
        {"p cnf 3 2\n1 2\n", "input:2: the file ends after 1 of the header's 2 clauses"},
        {"-1 2 0\n2 3\n", "input:2: expected a 0 to end the last clause"},
        {"MARKOV 2 2 0", "input:1: expected at least one state for the variable '1'"},
        {"MARKOV 1 2 1 1 0\n2 0.5", "input:2: the file ends after 0 of the header's 1 tables"},
        {"net {}\npotential (a) {}", "input:2: expected a declared variable, found 'a'"},
        {"network n " + std::string(999, '{'), "input:1: the nesting is past the limit"},
        {"graph " + std::string(999, '{'), "input:1: the nesting is past the limit"},
        {"R(a,b),\n", "input:1: expected a hyperedge's name, found the end of the file"},
        {"%%MatrixMarket matrix coordinate\n2 3 0\n", "input:2: expected a square matrix"},
        {"Bg\nBw\n", "input:2: a second graph starts here; choose one with --graph"},
        {"graph {\na -> b }", "input:2: expected '--'"},
        {"graph {\na -- b", "input:2: expected a name, found the end of the file"},
        {"<graphml><graph>\n<edge source='a' target='b'/></graph></graphml>",
         "input:2: expected a declared node"},
        {"<graphml><graph><node id='a'/>", "input:1: the file ends inside the element 'graph'"},
        {"s td 1 2 2\nb 1 1 2\n", "input:1: this looks like a tree decomposition"}};
    check_refusals(faulty);
}

BOOST_AUTO_TEST_CASE(options_overrule_detection) {
    mt::io::read_options options;
    options.format = mt::io::file_format::cliques;
    BOOST_TEST(outcome_of("1 2 3\n", options) == "1 2 3 | 1-2 1-3 2-3");
    options.format = mt::io::file_format::edges;
    BOOST_TEST(outcome_of("1 2 3\n", options) == "1 2 | 1-2");
    options.header = false;
    BOOST_TEST(outcome_of("source,target\n", options) == "source target | source-target");
    options = {};
    options.graph = 2;
    BOOST_TEST(outcome_of("Bg\nA_\n", options) == "0 1 | 0-1");
    BOOST_TEST(outcome_of("graph {a} graph {b}", options) == "b |");
    options = {};
    options.source = "formula.wcnf.gz";
    BOOST_TEST(outcome_of("3 1 2 0\n", options) == "1 2 | 1-2");
}

BOOST_AUTO_TEST_CASE(limits_hold_after_cliques_are_expanded) {
    std::string clause = "p cnf 1000000 1\n";
    for (int v = 1; v <= 1000000; ++v) {
        clause += std::to_string(v) + ' ';
    }
    BOOST_TEST(outcome_of(clause + '0') ==
               "input:2: 499999500000 edges are past the limit of 100000000 (--max-edges)");
    mt::io::read_options options;
    options.max_edges = 3;
    BOOST_TEST(outcome_of("graph { {a b} -- {c d} }", options) ==
               "input:1: 4 edges are past the limit of 3 (--max-edges)");
    options.max_bytes = 3;
    BOOST_TEST(outcome_of("a b\n", options) ==
               "input: the input is past the limit of 3 bytes (--max-bytes)");
}

BOOST_AUTO_TEST_CASE(a_long_line_is_refused_before_the_rest_is_read) {
    mt::io::read_options options;
    options.max_line_bytes = 10000;
    options.max_bytes = 30000;
    BOOST_TEST(outcome_of("a b\n" + std::string(100000, 'a'), options) ==
               "input:2: the line is past the limit of 10000 bytes (--max-line-bytes)");
    BOOST_TEST(num_edges(read_text(std::string(9998, 'a') + ",b\n", options).graph) == 1U);
}

BOOST_AUTO_TEST_CASE(large_cliques_have_the_edges_of_their_pairs) {
    std::mt19937 random(1);
    for (int round = 0; round < 50; ++round) {
        std::string cliques = "p hs 60 6\n";
        std::string pairs;
        std::size_t count = 0;
        for (int i = 0; i < 6; ++i) {
            std::vector<std::string> members(1 + random() % 40);
            for (std::size_t k = 0; k < members.size(); ++k) {
                cliques += members[k] = std::to_string(1 + random() % 60) + ' ';
                for (std::size_t j = 0; j < k; ++j, ++count) {
                    pairs += members[j] + members[k] + '\n';
                }
            }
            cliques += '\n';
        }
        BOOST_TEST(outcome_of(cliques) ==
                   outcome_of("p tw 60 " + std::to_string(count) + '\n' + pairs));
    }
}

BOOST_AUTO_TEST_CASE(a_compact_graph_serves_the_library_and_bgl) {
    using compact = mt::io::compact_graph;
    BOOST_CONCEPT_ASSERT((boost::VertexListGraphConcept<compact>));
    BOOST_CONCEPT_ASSERT((boost::IncidenceGraphConcept<compact>));
    BOOST_CONCEPT_ASSERT((boost::AdjacencyGraphConcept<compact>));
    const compact g = read_compact_text("MARKOV 5 2 3 7 3 2 4 2 0 1 2 1 2 2 2 3 2 3 0").graph;
    std::vector<int> component(num_vertices(g));
    BOOST_TEST(boost::connected_components(g, component.data()) == 2);
    BOOST_TEST(num_edges(g) == 4U);
    BOOST_TEST(get(get(&mt::io::vertex_attributes::cardinality, g), 2U) == 7U);
    BOOST_TEST(mt::minimal_triangulation(g).fill_size() == 1U);
}

BOOST_AUTO_TEST_CASE(random_graphs_survive_a_round_trip) {
    struct dialect {
        std::string head, vertex, edge, tail;
    };
    const std::vector<dialect> dialects{
        {"p tw N M\n", "", "U V\n", ""},
        {"p cnf N M\n", "", "-U V 0\n", ""},
        {"", "U\n", "U,V\n", ""},
        {"%%matrixmarket matrix coordinate\nN N M\n", "", "V U\n", ""},
        {"", "e(U),\n", "e(U,V),\n", "e(1)."},
        {"graph {\n", "U\n", "U--V\n", "}"},
        {"network n {}\n", "variable U { type discrete [2] {a, b}; }\n", "probability (U | V) {}\n",
         ""},
        {"net {}\n", "node U { states = (\"a\" \"b\"); }\n", "potential (U | V) {}\n", ""},
        {"p htd N M\n", "", "1 U V\n", ""},
        {"% sym unweighted\n", "U U\n", "U V\n", ""},
        {"*Vertices N\n*Edges\n", "", "U V\n", ""},
        {"graph [\n", "node [ id U ]\n", "edge [ source U target V ]\n", "]"},
        {"0\n1\nN\n", "0 1 U U 1\n", "0 1 U V 1\n", ""},
        {"{\"edges\": [", "[U, U],", R"({"source": U, "target": V},)", "]}"},
        {"<gexf><graph>", "<node id='U'/>", "<edge source='U' target='V'/>", "</graph></gexf>"},
        {"<bif><network>", "<variable><name>U</name><outcome/></variable>",
         "<definition><for>U</for><given>V</given></definition>", "</network></bif>"},
        {"<graphml><graph>", "<node id='U'/>", "<edge source='U' target='V'/>",
         "</graph></graphml>"}};
    const auto with = [](const std::string& text, const char* a, std::size_t x, const char* b,
                         std::size_t y) {
        return boost::replace_all_copy(boost::replace_all_copy(text, a, std::to_string(x)), b,
                                       std::to_string(y));
    };
    for_each_random_graph(40, 2, 30, [&](const graph& g) {
        for (const dialect& d : dialects) {
            std::string text = with(d.head, "N", num_vertices(g), "M", num_edges(g));
            for (std::size_t v = 1; v <= num_vertices(g); ++v) {
                text += with(d.vertex, "U", v, "V", v);
            }
            for (const auto& [u, v] : edges_of(g)) {
                text += with(d.edge, "U", u + 1, "V", v + 1);
            }
            const auto file = read_text(text + d.tail);
            BOOST_REQUIRE_MESSAGE(num_vertices(file.graph) == num_vertices(g) &&
                                      edges_of(file.graph) == edges_of(g),
                                  text);
        }
    });
}

BOOST_AUTO_TEST_SUITE_END()
