// SPDX-License-Identifier: BSL-1.0

#include "support/reading.hpp"

BOOST_AUTO_TEST_SUITE(formats)

using namespace test;

namespace {

constexpr const char* paw = "1 2 3 4 | 1-2 1-3 2-3 3-4";

} // namespace

BOOST_AUTO_TEST_CASE(dimacs_and_metis_dialects) {
    check_readings({{"p edge 3 2\nd 2 L2\nv 1 0 0\nx MINLENGTH 1\ne 1 2\ne 2 3\n", numbers},
                    {"p edge 3 4\ne 1 2\ne 2 3\n", numbers},
                    {"p min 3 2\nn 1 5\na 1 2 0 4 1\na 2 3 0 4 1\n", numbers},
                    {"p ocr 1 2 2\n1 2\n1 3\n", "1 2 3 | 1-2 1-3"},
                    {"p edge 3 2\nn a 1\nn b 1\nn c 1\ne a b\ne b c\n", letters},
                    {"p edge 3 1\nn 0 1\nn 3 1\nn 1 1\ne 0 3\n", "0 3 1 | 0-3"},
                    {"3 2 1\n2 0.5\n1 0.5 3 1e3\n2 1e3\n", numbers},
                    {"5 2\n2\n1 3\n2\n", "1 2 3 4 5 | 1-2 2-3"}});
}

BOOST_AUTO_TEST_CASE(hypergraphs) {
    check_readings({{"2 4\n1 2 3\n3 4\n", paw},
                    {"% weighted\n2 4 11\n7 1 2 3\n7 3 4\n1\n1\n1\n1\n", paw},
                    {"p htd 4 2\n1 1 2 3\n2 3 4\n", paw},
                    {"c x\np hs 4 2\n1 2 3\n3 4\n", paw}});
}

BOOST_AUTO_TEST_CASE(konect) {
    check_readings({{"% asym positive\n% 2 4 4\n1 2 3\n2 3 1 99\n", "1 2 3 4 | 1-2 2-3"},
                    {"% bip unweighted\n1 1\n2 1\n", "L1 R1 L2 | L1-R1 R1-L2"}});
}

BOOST_AUTO_TEST_CASE(formulas) {
    check_readings(
        {{"p cnf 3 2\na 1 0\ne 2 3 0\n1 -2 0\n2 3\n", numbers},
         {"p cnf 4 2\nx1 2 -3 0\nx 3 4 0\n", paw},
         {"p cnf 3 1\n1 2 0\nx-2 3 0\n", numbers},
         {"p wcnf 3 2\n1 2 0\n2 3 0\nw 1 0.4 0\n", numbers},
         {"p wcnf 3 2\n-1 2 0\n2 3 0\n", numbers},
         {"p pcnf 3 2 1\nvp 1 0\nc p weight 1 0.5 0\n1 2 0\n2 3 0\n", numbers},
         {"p gcnf 3 2 1\n{0} 1 2 0\n{1} 2 3 0\n", numbers},
         {"p 3 3 3 9\n2 3 2\n-2 0 1 0 1\n0 0 5\n2 1 2 0 -1\n0 7 0\n", "0 1:3 2 | 0-1 1-2"},
         {"p 3 2 2 9\n2 2 2\n2 0 1 -1 wamong lin 9\n1 1\n0 2\n2 1 2 -1 >= 0 0\n", from_zero}});
}

BOOST_AUTO_TEST_CASE(matrices) {
    check_readings(
        {{"%%MatrixMarket matrix coordinate real general\n3 3 2\n1 0 1.5\n2 1 1.5\n", from_zero},
         {"%%MatrixMarket matrix coordinate pattern symmetric\n%3 3 2\n2 1\n3 2\n", numbers},
         {"\"a comment\n1 = mDIM\n2 = nBLOCK\n(3, -1)\n{1.0}\n0 1 1 2 1.0\n1 1 2 3 -2\n1 1 1 3 "
          "0.0\n1 2 1 1 1\n",
          "1 2 3 4 | 1-2 2-3"},
         {"title\n2 1 1 0\npsa 3 3 2 0\n(4I1) (2I1)\n1233\n23\n", numbers},
         {"\n4 1 1 1 1\nRUA 3 3 2 0\n(4I2) (2I2) (2E8.1) (3E8.1)\nF 1 0\n 1 2 3 3\n 2 3\n 1.0 "
          "1.0\n1 1 1\n",
          numbers},
         {"elements\n2 1 1 0\nPSE 4 2 5 0\n(3I2) (5I2)\n 1 4 6\n 1 2 3 3 4\n", paw}});
}

BOOST_AUTO_TEST_CASE(nauty) {
    check_readings({{":Fa@x^", "0 1 2 3 4 5 6 | 0-1 0-2 1-2 5-6"},
                    {">>sparse6<<:Bd", from_zero},
                    {"&BP?", from_zero}});
}

BOOST_AUTO_TEST_CASE(networks) {
    check_readings(
        {{"network n {}\nvariable wet grass// first\n{ type discrete [3] { #1, 5%, z }; "
          "}\nvariable b { type discrete [2] {x, y}; }\nprobability (b | wet grass) {}\n",
          "wet grass:3 b | wet grass-b"},
         {"belief network \"n\"\nnode a { type : discrete [3] = {\"x\", \"y\", \"z\"}; }\nnode b { "
          "type: discrete[2] = {\"x\", \"y\"}; }\nprobability (b | a) { (0) : 1, 0; }\n",
          "a:3 b | a-b"},
         {"net {}\nnode a% first\n{ states = (1 2); }\nnode b { states = (1 2); }\nfunction f "
          "{}\npotential (f | a b) {}\n",
          "a b |"},
         {"class c {\nnode a { states = (1 2 3); }\ntemporal t : a {}\npotential (a | t) {}\n}\n",
          "a:3 t:3 | a-t"},
         {"<!DOCTYPE BIF [ <!-- a > b --> <!ELEMENT BIF (NETWORK)*> "
          "]>\n<BIF><NETWORK><VARIABLE><NAME> "
          "a&amp;<![CDATA[&lt;]]></NAME><OUTCOME>x</OUTCOME></VARIABLE>\n<VARIABLE "
          "TYPE=\"decision\"><NAME>b</NAME><OUTCOME/><OUTCOME/></VARIABLE>\n<VARIABLE "
          "TYPE=\"utility\"><NAME>u</NAME></VARIABLE>\n<DEFINITION><GIVEN>b</"
          "GIVEN><GIVEN>a&amp;&amp;lt;</GIVEN><FOR>u</FOR></DEFINITION></NETWORK></BIF>\n",
          "a&&lt;:1 b | a&&lt;-b"},
         {"<smile><nodes><cpt id='a'><state/><state/></cpt><decision "
          "id='b'><state/><state/></decision>\n<noisymax "
          "id='c'><state/><state/><state/><parents>a\nb</parents></noisymax></"
          "nodes>\n<extensions><node id='z'/></extensions></smile>\n",
          "a b c:3 | a-b a-c b-c"},
         {"MARKOV 2 2 2 1 2 0 1 4 1 1 1 1\n1 0 1\n", "0 1 | 0-1"}});
}

BOOST_AUTO_TEST_CASE(dot_as_graphviz_reads_it) {
    check_readings(
        {{"graph { {a -- b} -- c }", "a b c | a-b a-c b-c"},
         {"graph { a, c -- b [w=1][x=2] }", "a c b | a-b c-b"},
         {"graph { a; subgraph s { b } subgraph s { } -- c }", "a b c | b-c"},
         {"graph { subgraph s { a } subgraph t { subgraph s { b } -- c } }", "a b c | b-c"},
         {"graph { subgraph s { a } -- subgraph s { b } }", "a b | a-b"},
         {"graph { { subgraph s { a } } b -- subgraph s }", "a b | a-b"},
         {"graph { a -- b//note\nb -- c }\n", letters},
         {R"(graph { "a\\b" -- "a\b" -- "\"" })", R"(a\\b a\b " | a\\b-a\b a\b-")"}});
}

BOOST_AUTO_TEST_CASE(markup_and_json) {
    check_readings(
        {{"<graphml><graph><node id='1'><data><x:graph><x:node "
          "id='9'/></x:graph></data></node>\n<node id='2'/><node id='3'/><node "
          "id='4'/><hyperedge><endpoint node='1'/><endpoint node='2'/>\n<endpoint "
          "node='3'/></hyperedge><edge source='3' target='4'/></graph></graphml>\n",
          paw},
         {"<gexf><graph><nodes><node id='0' label='a'/><node id='1' label='b'><nodes>\n<node "
          "id='2' label='c'/></nodes></node></nodes><edges><edge source='0' target='1'/>\n<edge "
          "source='1' target='2'/></edges></graph></gexf>\n",
          letters},
         {"Creator \"x\"\ngraph\n[ comment \"\n<!-- ] -->\"\nnode [ id 7 label \"&#97;\" graphics "
          "[ id 3 ] ]\nnode [ id 8 label \"b\\\" ] edge [ source 7 target 8 ] ]\n",
          R"(a b\ | a-b\)"},
         {R"(graph [ node [ id 1 label "x" ] node [ id 2 label "x" ] edge [ source 1 target 2 ] ])",
          "1 2 | 1-2"},
         {"*Vertices 3\n1 \"a\" 0.1 0.2\n2 b\n3 \"c\"\n*Arcs :1 \"x\"\n1 2 1.0\n*Edgeslist\n2 "
          "3\n*Partition p\n*Vertices 3\n1\n1\n2\n",
          letters},
         {"*vertices 3 1\n*matrix\n1 0.5\n", "1 2 3 | 1-2 1-3"},
         {R"({"links": [{"source": "\u0061", "target": [0, 1]}], "nodes": [{"id": "a"}, {"id": [0, 1]}]})",
          "a (0, 1) | a-(0, 1)"},
         {R"({"nodes": [{"name": "a"}, {"name": "b"}], "links": [{"source": 0, "target": 1}]})",
          "a b | a-b"},
         {R"({"nodes": [{"id": 1}, {"id": 2}, {"id": 3}], "adjacency": [[{"id": 2}], [{"id": 3}], []]})",
          numbers},
         {R"({"elements": {"nodes": [{"data": {"id": "\ud83d\ude00"}}], "edges": []}})",
          "\U0001f600 |"}});
}

BOOST_AUTO_TEST_CASE(names_and_attributes_may_look_like_syntax) {
    const std::string nodes =
        R"("nodes": [{"id": "a"}, {"id": "b", "ID": 7}, {"key": {"x": 1}, "id": "c"}], )";
    const std::string edges =
        R"("edges": [{"source": "a", "target": "b", "Source": "c"}, {"TARGET": "a", "source": "b", "target": "c"}]})";
    check_readings(
        {{"{" + nodes + edges, letters},
         {R"({"graph": {"edges": [["a", "c"]], "nodes": [1], "links": ["x"]}, )" + nodes + edges,
          letters},
         {R"({"inputs": [["z"]], )" + nodes + edges, letters},
         {R"({"nodes": [{"id": 1}, {"id": 2}, {"id": 3}], "edges": [[1, 2.0], [2, 3.0]]})",
          numbers},
         {"graph {\n1 -- 2# first\n2 -- 3#\n}\n", numbers},
         {"graph {\nNew\u00a0York\u00a0-- b# x -- y\n}\n", "New\u00a0York b | New\u00a0York-b"},
         {R"(graph [ node [ id 1 label "K&ouml;ln&euro;&Omega;&none;" ] ])",
          "K\u00f6ln\u20ac\u03a9&none; |"},
         {"<!DOCTYPE graphml [\n<!ENTITY e \"<b>x</b>\">\n]>\n<graphml><graph><node "
          "id='a'/></graph></graphml>",
          "a |"},
         {"network n {\n}\nvariable v(km/h), 5\" {\ntype discrete [ 3 ] { 5 %, 10 %, \" "
          "};\n}\nNext:\nvariable c[e] {\ntype discrete [ 2 ] { x, y };\n}\n"
          "probability ( c[e] | v(km/h), 5\" ) {\n( 5 % ) 1, 0;\n}\n",
          "v(km/h), 5\":3 c[e] | v(km/h), 5\"-c[e]"},
         {"c-\nc-\ncomment\nc-\nc-\nc-\nc-\np tw 3 2\n1 2\nc-\n2 3\n", numbers}});
}

BOOST_AUTO_TEST_CASE(rarer_dialects) {
    check_readings(
        {{R"([{"data": {"id": "a"}}, {"data": {"id": "e", "source": "a", "target": "b"}}, {"data": {"id": "b"}}])",
          "a b | a-b"},
         {R"({"elements": [{"group": "edges", "data": {"source": "a", "target": "b"}}]})",
          "a b | a-b"},
         {"class c {\nnode a { states = (1 2); }\ntemporal s : a {}\ntemporal t : a {}\npotential "
          "(t | s) {}\npotential (a) {}\n}\n",
          "a s t | s-t"},
         {"3 4 100\n2 2\n1 1 3\n2 3\n", numbers},
         {"3 2 100\n7 2\n7 1 3\n7 2\n", numbers},
         {"title\n2 1 1 0\npsa 3 3 2 0\n(1X,4I1) (2(1X,I1))\n 1233\n 2 3\n", numbers}});
}

BOOST_AUTO_TEST_CASE(tensor_networks_and_pose_graphs) {
    check_readings(
        {{R"({"size_dict": {"a": 2, "b": 3, "c": 2, "\u03b1": 2}, "inputs": [["a", "b"], "bc", "\u03b1", []], "output": "a\u03b1"})",
          "a b:3 c \u03b1 | a-b a-\u03b1 b-c"},
         {R"({"einsum": {"ixs": [[1], [2, 3]], "iy": [1, 2]}, "size": {"1": 2, "2": 2, "3": 2}})",
          numbers},
         {"VERTEX_SE2 0 0 0 0\nFIX 0\nEDGE_SE2 0 1 1 0 0 1 0 0 1 0 1\nEDGE_PRIOR_SE2 1 0 0 "
          "0\nEDGE_SE2_XY 1 2 1 0 1 0 1\n",
          from_zero},
         {"VERTEX2 1 0 0 0\nEDGE2 1 2 1 0 0 1 0 1 1 0 0\nEDGE2 2 3 1 0 0 1 0 1 1 0 0\n", numbers},
         {"EDGE_SE2_SWITCHABLE 1 2 3 1 0 0 1\nEDGE_SE2_LOTSOFXY 3 4 || 1 0 0\n", paw}});
    check_refusals(
        {{R"({"inputs": ["ab"], "size_dict": {"a": 2}})", "input: the index 'b' has no dimension"},
         {"VERTEX_SE2 0 0 0 0\nEDGE_NOVEL 0 1 2 3\n",
          "input:2: it is not known how many vertices a row 'EDGE_NOVEL'"},
         {"POSE 0 0.5 0.5\nPOSE 1 0.5 1.5\nLINK 0 1 0.5 0.5 7\n",
          "input:1: the format is not known: rows such as"}});
}

BOOST_AUTO_TEST_CASE(faults_are_named) {
    check_refusals(
        {{"p htd 3 2\n1 1 2\n", "input:2: the file ends after 1 of the header's 2 hyperedges"},
         {"1\n1\n2\n1.0\n0 1 1 2 1\n0 1 1 3 1\n",
          "input:6: expected a vertex from 1 to 2, found 3"},
         {"t\n2 1 1 0\npsa 3 3 2 0\n(4I2) (2I2)\n 1 2 3 3\n",
          "input:5: the file ends after 0 of the header's 2 indices"},
         {"p 2 2 1 9\n2 2\n2 0 1 -1 novel 1\n", "input:3: the global cost function 'novel'"},
         {"graph { a-b }",
          "input:1: expected a number after '-'; a name with a hyphen needs quotes"},
         {"graph [ node [ id 1 ]\nedge [ source 1 target 2 ] ]\n",
          "input:2: expected a declared node, found '2'"},
         {"*Vertices 2\n*Matrix\n0 1 1\n",
          "input:3: the file ends after 3 of the header's 4 entries"},
         {R"({"a": ["b"]})", "input: this JSON is no node-link graph"},
         {R"({"edges": [["\ud83d", 1]]})", "input:1: expected both halves of a surrogate pair"},
         {"{\"\\u0rg\u00e9\": 1}", "input:1: expected an escape of JSON, found '\\u0rg?'"},
         {"5 6\n1 2 5\n1 3\n2 4\n3 5\n4 1\n", "input:2: vertex 1 lists itself"},
         {"network n {\n}\nvariable a {\ntype discrete [ 2 ] { x, y };\n}\nprobabilty ( a ) {\n}\n",
          "input:6: expected network, variable or probability"},
         {"class a { }\nclass b { }\n", "input:2: an object-oriented network"}});
}

BOOST_AUTO_TEST_CASE(other_formats_are_refused_by_name) {
    check_refusals(
        {{"dag {\na -> b\n}\n", "input:1: this looks like dagitty"},
         {"Graph Nodes:\na;b\n", "input:1: this looks like a Tetrad graph"},
         {"[a][b|a]", "input:1: this looks like bnlearn"},
         {"net n\n{\nnode a\n", "input:1: this looks like GeNIe's DSL"},
         {"2\n2 2\n0\n1 0\n", "input:1: this looks like an Ergo network"},
         {R"({"type": "BN", "GumJsonVersion": "1.0"})", "input:1: this looks like aGrUM"},
         {"2\n1 2 3\n2 3 4\n", "input:1: this looks like a METIS mesh"},
         {"DL n=2\ndata:\n", "input:1: this looks like UCINET"},
         {"1 a\n2 b\n#\n1 2\n", "input:1: this looks like the Trivial Graph Format"},
         {"ID\n2\n2 2\n", "input:1: this looks like a UAI influence diagram"},
         {"LEDA.GRAPH\nstring\n", "input:1: this looks like LEDA"},
         {"# a\nb 5\n# b\nc 7\n", "input:2: this looks like LGL"},
         {"function mpc = case2", "input:1: this looks like a MATPOWER case"},
         {R"({"problem": {}})", "input:1: this looks like toulbar2's CFN"},
         {"NAME: x\nTYPE: TSP\n", "input:1: this looks like TSPLIB"},
         {"* #variable= 2 #constraint= 1", "input:1: this looks like a pseudo-Boolean formula"},
         {"<?xml version='1.0'?><gxl/>",
          "input:1: this looks like XML with the root element 'gxl'"},
         {"\x93NUMPY\1",
          "input:1: expected text, found binary data, which looks like NumPy's .npy"}});
}

BOOST_AUTO_TEST_CASE(the_extension_settles_what_the_content_leaves_open) {
    mt::io::read_options options;
    options.source = "x.HGR.gz";
    check_readings({{"2 3\n1 2\n2 3\n", numbers}}, options);
    options.source = "x.metis";
    check_refusals({{"3 4\n2 3 3\n1\n1 2\n", "x.metis: vertex 3 lists 2, which does not"}},
                   options);
    options.source = "x.dgf";
    check_readings({{"p edge 3 2\ne a b\ne b c\n", letters}}, options);
    options.source = "x.g6";
    check_readings({{"Some title\nBg\n", from_zero}}, options);
    options.source = "x.adjlist";
    check_readings({{"b a c\n", "b a c | b-a b-c"}}, options);
}

BOOST_AUTO_TEST_SUITE_END()
