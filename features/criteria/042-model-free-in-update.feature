@0032-PRIM-042 @shows:triggers-accepted
Feature: An update can give a market model-free triggers beside regular ones

  Scenario Outline: After the update the <kind> trigger guards the side where its bound is the nearer
    Given a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    And the market has 1 trigger
    When the triggers are changed to:
      | horizon | probability | down factor | up factor | extension |
      | 1h      | 0.99        |             |           | 60s       |
      | 2h      |             | 0.98        | 1.1       | 5m        |
    And 10s pass
    Then the triggers are:
      | horizon | probability | down factor | up factor |
      | 1h      | 0.99        |             |           |
      | 2h      |             | 0.98        | 1.1       |
    And the bounds are, to within 0.1:
      | horizon | min    | max  |
      | 1h      | 959.45 | 1042 |
      | 2h      | 980    | 1100 |
    And a trade at <inside> goes through
    When a buyer and a seller meet at <outside>
    Then the market is in a price auction
    And there are no new trades

    Examples:
      | kind        | inside | outside |
      | model-free  | 980.1  | 979.9   |
      | model-based | 1041.9 | 1042.1  |

  Scenario Outline: New factors apply at once, so that at <price> the market <is>
    Given a future market with volatility 1.5 and the triggers:
      | horizon | probability | down factor | up factor | extension |
      | 1h      | 0.99        |             |           | 60s       |
      | 2h      |             | 0.98        | 1.02      | 5m        |
    And the market opened at 1000
    When the triggers are changed to:
      | horizon | probability | down factor | up factor | extension |
      | 1h      | 0.99        |             |           | 60s       |
      | 2h      |             | 0.99        | 1.03      | 5m        |
    And a buyer and a seller meet at <price>
    Then the market <is>

    Examples:
      | price  | is                    |
      | 1030   | trades continuously   |
      | 989.99 | is in a price auction |
