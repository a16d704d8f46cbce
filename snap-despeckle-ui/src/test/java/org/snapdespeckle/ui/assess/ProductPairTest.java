package org.snapdespeckle.ui.assess;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProductPairTest {
    private static final List<ProductPair.Open> OPEN = List.of(
            new ProductPair.Open("a", 9, 9, false),
            new ProductPair.Open("a_Spk", 9, 9, false),
            new ProductPair.Open("b", 9, 9, false),
            new ProductPair.Open("smooth", 9, 9, true),
            new ProductPair.Open("a_Spk_TC", 7, 9, true));

    @ParameterizedTest
    @CsvSource({"0, 0, 1", "1, 0, 1", "2, 2, 3", "3, 2, 3"})
    void eitherProductLeadsToItsPair(int selected, int noisy, int filtered) {
        assertThat(ProductPair.around(selected, OPEN)).contains(new ProductPair(noisy, filtered));
    }

    @Test
    void aProductOnAnotherGridHasNone() {
        assertThat(ProductPair.around(4, OPEN)).isEmpty();
    }
}
