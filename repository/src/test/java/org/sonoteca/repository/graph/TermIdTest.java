package org.sonoteca.repository.graph;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.tdb2.store.NodeId;
import org.junit.jupiter.api.Test;

class TermIdTest {
    @Test
    void oneAndTrueAreDifferentTermsThoughTheirIdsAreEqual() {
        NodeId one = NodeId.inline(NodeFactory.createLiteralDT("1", XSDDatatype.XSDinteger));
        NodeId yes = NodeId.inline(NodeFactory.createLiteralDT("true", XSDDatatype.XSDboolean));

        assertThat(one).isEqualTo(yes);
        assertThat(new TermId(one)).isNotEqualTo(new TermId(yes)).isEqualTo(new TermId(one));
    }
}
