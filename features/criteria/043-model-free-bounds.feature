@0032-PRIM-043 @shows:model-free-bounds
Feature: A model-free trigger's bounds are its factors times the reference price

  Background:
    Given the mark price is updated at every block end
    And a future market with volatility 1.5 and the triggers:
      | horizon | down factor | up factor | extension |
      | 1h      | 0.95        | 1.1       | 60s       |
    And the market opened at 100

  @shows:valid-price-proceeds
  Scenario Outline: Around 100, <bound> trades and <outside> starts an auction
    Then the bounds are:
      | reference | min | max |
      | 100       | 95  | 110 |
    And a trade at <bound> goes through
    When a buyer and a seller meet at <outside>
    Then the market is in a price auction
    And there are no new trades

    Examples:
      | bound | outside |
      | 110   | 110.01  |
      | 95    | 94.99   |

  @shows:reference-price
  Scenario Outline: Once time has made 90 the reference, <bound> trades and <outside> starts an auction
    Given a trade at 96 goes through
    And 61m pass
    And a trade at 92 goes through
    And 61m pass
    And a trade at 90 goes through
    When 59m pass
    Then the bounds are:
      | reference | min  | max   |
      | 92        | 87.4 | 101.2 |
    When 2m pass
    Then the bounds are:
      | reference | min  | max |
      | 90        | 85.5 | 99  |
    And a trade at <bound> goes through
    When a buyer and a seller meet at <outside>
    Then the market is in a price auction
    And there are no new trades

    Examples:
      | bound | outside |
      | 99    | 99.01   |
      | 85.5  | 85.49   |

  Scenario Outline: Around <reference> the bound is <exact>, so <outside> violates it
    Given a trade at <reference> goes through
    When 61m pass
    Then a trade at <inside> goes through
    When a buyer and a seller meet at <outside>
    Then the market is in a price auction
    And there are no new trades

    Examples:
      | reference | exact   | inside | outside |
      | 100.01    | 110.011 | 110.01 | 110.02  |
      | 100.01    | 95.0095 | 95.01  | 95      |
      | 100.07    | 110.077 | 110.07 | 110.08  |
      | 100.15    | 95.1425 | 95.15  | 95.14   |
