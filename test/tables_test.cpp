// SPDX-License-Identifier: BSL-1.0

#include "support/reading.hpp"

BOOST_AUTO_TEST_SUITE(tables)

using namespace test;

BOOST_AUTO_TEST_CASE(headers_and_row_numbers_are_no_vertices) {
    check_readings({{"Cause,Effect\na,b\nb,c\n", letters},
                    {"who,whom\na,b\nb,c\n", letters},
                    {"V1,V2\na,b\nb,c\n", letters},
                    {"person,friend\nann,bob\nbob,cyd\n", "ann bob cyd | ann-bob bob-cyd"},
                    {"0,1\na,b\nb,c\n", letters},
                    {"0,1,2\na,b,0.5\nb,c,2\n", letters},
                    {",0,1\n0,1,2\n1,2,3\n", numbers},
                    {"\"\",\"V1\",\"V2\"\n\"1\",\"a\",\"b\"\n\"2\",\"b\",\"c\"\n", letters},
                    {",0,1\nfirst,a,b\n1,b,c\n2,c,b\n", letters},
                    {"Unnamed: 0,x,y\n4,a,b\n9,b,c\n", letters},
                    {"id,left,right\n1,a,b\n2,b,c\n", letters},
                    {"0,a,b\n1,b,c\n2,c,b\n", letters},
                    {"\"from\" \"to\"\n\"1\" 1 2\n\"2\" 2 3\n", numbers},
                    {"  one other\n0 a b\n1 b c\n", letters},
                    {"from to\n1 2 0.5\n2 3 0.1\n", numbers},
                    {"id,gene1,gene2,kind\n7,1,2,x\n5,2,3,y\n", numbers},
                    {"who,place,day,hours\na,b,1.5,1\nb,c,2.5,1\n", letters},
                    {"# source target weight\n1 2 7\n2 3 8\n", numbers},
                    {"source,target\na,b\nsource,target\nb,c\n", letters},
                    {"| x | y |\n|---|--:|\n| a | b |\n| b | c |\n", letters},
                    {"source,target,note\na,b,\"one\ntwo\"\nb,c,none\n", letters},
                    {"who whom weight\n\n1 2 7\n2 3 8\n", numbers},
                    {"3\n2\n1 2\n2 3\n", numbers}});
}

BOOST_AUTO_TEST_CASE(titles_are_no_vertices) {
    check_readings({{"My few roads\na b\nb c\n", letters},
                    {"A graph of a few towns\na b\nb c\n", letters},
                    {"Road network\na b\nb c\n", letters},
                    {"Roads\n=====\na b\nb c\n", letters},
                    {"Roads,\n,\na,b\nb,c\n", letters},
                    {"The graph of my study, 2024\na,b\nb,c\n", letters},
                    {"Table 1\n1 2\n2 3\n", numbers},
                    {"Some roads with lengths\na b 1.5\nb c 2\n", letters},
                    {"A METIS file\n3 2\n2\n1 3\n2\n", numbers},
                    {"Some matrix\n0 1 0\n1 0 1\n0 1 0\n", numbers}});
}

BOOST_AUTO_TEST_CASE(data_that_resembles_a_heading_stays) {
    check_readings(
        {{"x,y\na,b\nb,c\n", "x y a b c | x-y a-b b-c"},
         {"V1 V2\nV3 V4\nV4 V5\n", "V1 V2 V3 V4 V5 | V1-V2 V3-V4 V4-V5"},
         {"0,1\n1,2\n2,3\n", "0 1 2 3 | 0-1 1-2 2-3"},
         {"node2 node1\nnode3 node4 node1\n",
          "node2 node1 node3 node4 | node2-node1 node1-node3 node1-node4 node3-node4"},
         {"user eve\nann bob\nbob cy\n", "user eve ann bob cy | user-eve ann-bob bob-cy"},
         {"a,b\na,1\nb,2\n", "a b 1 2 | a-b a-1 b-2"},
         {"2 3\n2 3\n1 2\n1 2\n", "2 3 1 | 2-3 2-1"},
         {"2 0 1.5\n0 1 1\n2 1 1\n", "2 0 1 | 2-0 2-1 0-1"},
         {"2\n4,9\n1,5\n1,3\n", "2 4 9 1 5 3 | 4-9 1-5 1-3"},
         {"lone\na b\nb c\n", "lone a b c | a-b b-c"},
         {"x y z\na b\nb c\n", "x y z a b c | x-y x-z y-z a-b b-c"},
         {"source 1\n1 2\n2 sink\n", "source 1 2 sink | source-1 1-2 2-sink"},
         {"+ *x\n*x {\n{ a=b\n", "+ *x { a=b | +-*x *x-{ {-a=b"},
         {"0 1 0.5\n1 2 0.5\n2 0 0.5\n", "0 1 2 | 0-1 0-2 1-2"}});
}

BOOST_AUTO_TEST_CASE(a_header_stands_above_a_single_weighted_edge) {
    check_readings({{"u v weight\nx_1 x_4 5\n", "x_1 x_4 | x_1-x_4"},
                    {"who,whom,calls\nann,bob,0.5\n", "ann bob | ann-bob"}});
}

BOOST_AUTO_TEST_CASE(words_of_headings_are_vertices_among_their_like) {
    check_readings({{"rain;id\ntable;user\nuser;sun\n",
                     "rain id table user sun | rain-id table-user user-sun"},
                    {"gene id\nchild rain\nmud sun\n",
                     "gene id child rain mud sun | gene-id child-rain mud-sun"},
                    {"list\ncause,table,2.5\n", "list cause table | cause-table"},
                    {"8 graph\n12 9\nasia 9\n", "8 graph 12 9 asia | 8-graph 12-9 9-asia"},
                    {"asia\ncause effect 8\n", "asia cause effect | cause-effect"},
                    {"U,V\nM,E\nQ,E\n", "U V M E Q | U-V M-E E-Q"},
                    {"a;b;weight\ngene;name;7\ncause;effect;0\n",
                     "gene name cause effect | gene-name cause-effect"}});
    check_readings({{"u,v\na,b\nb,c\n", letters},
                    {"user,movie\nann,up\nbob,up\n", "ann up bob | ann-up up-bob"},
                    {"graph\nperson,friend\nann,bob\nbob,cy\n", "ann bob cy | ann-bob bob-cy"}});
}

BOOST_AUTO_TEST_CASE(accents_and_digits_make_no_heading) {
    check_readings(
        {{"\u00c5re,\u00c9vry\nBern,Rome\nRome,Oslo\n",
          "\u00c5re \u00c9vry Bern Rome Oslo | \u00c5re-\u00c9vry Bern-Rome Rome-Oslo"},
         {"# towns\n\u042f,\u03a9\n\u00c5re,Rome\nRome,Oslo\n",
          "\u042f \u03a9 \u00c5re Rome Oslo | \u042f-\u03a9 \u00c5re-Rome Rome-Oslo"},
         {"EGFR;MYC\nTP53;RB1\nRB1;CDK2\n", "EGFR MYC TP53 RB1 CDK2 | EGFR-MYC TP53-RB1 RB1-CDK2"},
         {"v7,v3\na,b\nb,c\n", "v7 v3 a b c | v7-v3 a-b b-c"},
         {"V7 V9 Oslo\nOslo Bern\nRiga Bern\n",
          "V7 V9 Oslo Bern Riga | V7-V9 V7-Oslo V9-Oslo Oslo-Bern Bern-Riga"},
         {"k g\n248 c\n248 h\n", "k g 248 c h | k-g 248-c 248-h"},
         {"MYC\nv7 v9 2.5\n", "MYC v7 v9 | v7-v9"}});
    check_readings({{"Bait,Prey\nTP53,RB1\nRB1,CDK2\n", "TP53 RB1 CDK2 | TP53-RB1 RB1-CDK2"}});
}

BOOST_AUTO_TEST_CASE(edges_that_meet_are_no_heading_above_numbers) {
    check_readings({{"Riga Oslo\nDoha Oslo\n9 5\n0 2\n",
                     "Riga Oslo Doha 9 5 0 2 | Riga-Oslo Oslo-Doha 9-5 0-2"}});
}

BOOST_AUTO_TEST_CASE(the_first_of_some_cliques_is_no_heading) {
    check_readings(
        {{"Oslo;Rome\nJ;G;Rome\nJ;G;C\n", "Oslo Rome J G C | Oslo-Rome Rome-J Rome-G J-G J-C G-C"},
         {"Oslo;Rome\nJ;G\nJ;G;C\n", "Oslo Rome J G C | Oslo-Rome J-G J-C G-C"},
         {"New York\nRome,New York\nOslo,Rome\n", "New York Rome Oslo | New York-Rome Rome-Oslo"},
         {"8,jon,4,3\njon,4,3\n4,3\n3\n", "8 jon 4 3 | 8-jon 8-4 8-3 jon-4 jon-3 4-3"}});
}

BOOST_AUTO_TEST_CASE(values_and_arrows_are_no_vertices) {
    check_readings({{"a,b,2020-01-31\nb,c,2021-03-04\n", letters},
                    {"a,b,1\nb,c,NA\n", letters},
                    {"a -> b\nb -> c\n", letters}});
}

BOOST_AUTO_TEST_CASE(adjacency_lists) {
    check_readings({{"a b c\nb\nc\n", "a b c | a-b a-c"},
                    {"1 2\n2 1 3\n3 2\n", numbers},
                    {"a: b\nb: a, c\nc:\n", letters},
                    {"#tool.py\n# GMT Mon Jan  1 00:00:00 2024\n# \na,b c,d\nb c,d\nd\n",
                     "a b c d | a-b c a-d b c-d"},
                    {"a 1\nb {}\nb 1\nc {'weight': 2}\nc 0\n", letters}});
}

BOOST_AUTO_TEST_CASE(adjacency_matrices) {
    check_readings(
        {{"0 1 0\n1 0 1\n0 1 0\n", numbers},
         {"0 1 0\n0 0 1\n0 0 0\n", numbers},
         {"2 -1 0\n-1 2 -1\n0 -1 2\n", numbers},
         {"0.0e+00 2.5e-01 0.0e+00\n2.5e-01 0.0e+00 1.0e+00\n0.0e+00 1.0e+00 0.0e+00\n", numbers},
         {"3\n0 1 0\n1 0 1\n0 1 0\n", numbers},
         {"a,b,c\n0,1,0\n1,0,1\n0,1,0\n", letters},
         {"id 1 2 3\n1 0 1 0\n2 1 0 1\n3 0 1 0\n", numbers},
         {"a,0,1,0\nb,1,0,1\nc,0,1,0\n", letters},
         {",a,b,c\na,,1,\nb,1,,1\nc,NA,1,\n", letters},
         {"name;b;c;a\na;0,5;0;0\nb;0;1;0,5\nc;1;0;0\n", letters},
         {"\"a\" \"b\" \"c\"\n\"a\" 0 1 0\n\"b\" 1 0 1\n\"c\" 0 1 0\n", letters},
         {"\"\",\"V1\",\"V2\",\"V3\"\n\"1\",0,1,0\n\"2\",1,0,1\n\"3\",0,1,0\n", numbers},
         {"0,1,2\n0,1,0\n1,0,1\n0,1,0\n", "0 1 2 | 0-1 1-2"},
         {",a,b\na,False,True\nb,True,False\n", "a b | a-b"}});
}

BOOST_AUTO_TEST_CASE(an_ambiguous_table_is_refused_with_its_row_and_a_flag) {
    check_refusals(
        {{"who,whom,kind\na,b,x\nb,c,y\n",
          "input:1: the header does not show which columns are the ends of an edge; decide with "
          "--columns A,B, or with --format cliques or --format matrix. The row is 'who,whom,kind'"},
         {"V1 V2\n1 5 6\n2 6 7\n", "input:1: the header lacks one column"},
         {",x,y,z\na,0,1,1\nb,1,0,0\nc,1,0,0\n",
          "input:1: the rows have other labels than the columns"},
         {"0 1 0 1\n1 0 x 0\n0 1 0 1\n1 0 1 0\n",
          "input:2: this looks like a matrix, but 'x' is no number"},
         {"0 1 0 1\n1 0 1 0\n", "input: this looks like a matrix, but it is not square"},
         {"1 2 3\n2 3 4\n3 4 5\n", "input:1: the third column could be a weight or a vertex"},
         {"source target\nNew York Rome\nRome Oslo\n",
          "input:2: the row 'New York Rome' has more columns"},
         {"source,target,weight\na,b,1\nTotal,,1\n", "input:3: expected a vertex in column 2"},
         {"a,\"b\nb,c\"\n", "input:2: expected a closing quote"},
         {"1 2 {'note': 'one\ntwo'}\n", "input:1: expected a closing brace"}});
}

BOOST_AUTO_TEST_CASE(other_text_is_no_list_of_names) {
    check_refusals({{"It was a dark night. The rain fell.\nIt fell all night.\n",
                     "input:1: the format is not known"},
                    {"int main() {\nreturn 0\n}\n", "input:3: the format is not known"},
                    {"- a\n- b\n- c\n", "input:1: the format is not known"},
                    {"[1, 2]\n[2, 3]\n", "input:1: the format is not known"},
                    {"name: x\nversion: 2\n", "input: rows like 'key: value' are no graph"}});
}

BOOST_AUTO_TEST_CASE(doubts_come_as_notes) {
    check_notes({{"x,y\na,b\nb,c\n", "the first row, 'x,y', is read as data; use --header yes"},
                 {"0,1\n1,2\n2,3\n", "the first row, '0,1', is read as data"},
                 {"4 5\n1 2\n2 3\n3 4\n4 1\n", "use --format hmetis"},
                 {"#a,b\nb,#a\n", "quote a name that starts so"},
                 {"1 2\n3 4\n5 6\n7 8\n", "no two edges share a name"},
                 {"Ann,bob\nann,cy\n", "'ann' and 'Ann' differ only in letter case"},
                 {"graph { Ann -- ANN }", "'Ann' and 'ANN' differ only in letter case"},
                 {"caf\u00e9,x\ncafe\u0301,x\n", "differ only in letter case or Unicode form"},
                 {"\u0416\u0443\u043a,x\n\u0436\u0443\u043a,x\n",
                  "differ only in letter case or Unicode form"},
                 {"\u1ec6,x\ne\u0302\u0323,x\n", "differ only in letter case or Unicode form"},
                 {"\ud55c,x\n\u1112\u1161\u11ab,x\n", "differ only in letter case or Unicode form"},
                 {"7,1\n7.0,2\n", "'7' and '7.0' differ only in how they are written"}});
}

BOOST_AUTO_TEST_CASE(different_names_get_no_note) {
    BOOST_TEST(read_text("caf\u00e9,cafe\ncafe,caf\u00e8\ncaf\u00e8,Cafes\n").notes.empty());
}

BOOST_AUTO_TEST_CASE(the_option_columns_decides) {
    mt::io::read_options options;
    options.columns = {{"whom", "When"}};
    check_readings({{"A title\nwho,whom,when\nx,a,b\ny,b,c\n", letters}}, options);
    check_refusals({{"who,whom\na,b\n", "input: there is no column 'When' (--columns); the columns "
                                        "are 1 to 2, and the header is 'who,whom'"}},
                   options);
    options.columns = {{"2", "3"}};
    check_readings({{"7 1 2 9\n8 2 3 9\n", numbers}, {"k,x,y\n7,1,2\n8,2,3\n", numbers}}, options);
    options.format = mt::io::file_format::dimacs;
    check_refusals({{"p tw 1 0\n", "input: --columns is for a table of edges"}}, options);
}

BOOST_AUTO_TEST_SUITE_END()
