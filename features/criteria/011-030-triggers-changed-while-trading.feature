@0032-PRIM-011 @0032-PRIM-030 @shows:reset-on-update
Feature: Changing the triggers of a trading market resets its bounds at once

  Scenario Outline: A change to <change> clears the history and gives new bounds in the same block
    Given the mark price is updated at every block end
    And a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    And a trade at 1020 goes through
    And 10s pass
    And the bounds are, to within 0.1:
      | reference | min    | max  |
      | 1000      | 959.45 | 1042 |
    When the triggers are changed to:
      | horizon   | probability   | extension   |
      | <horizon> | <probability> | <extension> |
    Then the bounds are, to within 0.1:
      | reference | min   | max   |
      | 1020      | <min> | <max> |
    When a buyer and a seller meet at <outside>
    Then the market is in a price auction of <extension>
    And there are no new trades

    Examples:
      | product | change                | horizon | probability | extension | min     | max     | outside |
      | future  | narrower bounds       | 10m     | 0.95        | 60s       | 1006.99 | 1033.14 | 1033.3  |
      | future  | wider bounds          | 2h      | 0.999       | 60s       | 946.48  | 1098.67 | 946.4   |
      | future  | the extension alone   | 1h      | 0.99        | 90s       | 978.64  | 1062.84 | 1062.9  |
      | future  | the horizon alone     | 30m     | 0.99        | 60s       | 990.6   | 1050.14 | 990.5   |
      | future  | the probability alone | 1h      | 0.95        | 60s       | 988.34  | 1052.4  | 1052.5  |
      | spot    | narrower bounds       | 10m     | 0.95        | 60s       | 1006.99 | 1033.14 | 1033.3  |
      | spot    | wider bounds          | 2h      | 0.999       | 60s       | 946.48  | 1098.67 | 946.4   |
      | spot    | the extension alone   | 1h      | 0.99        | 90s       | 978.64  | 1062.84 | 1062.9  |
      | spot    | the horizon alone     | 30m     | 0.99        | 60s       | 990.6   | 1050.14 | 990.5   |
      | spot    | the probability alone | 1h      | 0.95        | 60s       | 988.34  | 1052.4  | 1052.5  |

  Scenario Outline: Adding a trigger resets the one that stays, too
    Given the mark price is updated at every block end
    And a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    And a trade at 1020 goes through
    And 10s pass
    When the triggers are changed to:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
      | 2h      | 0.999       | 5m        |
    Then the bounds are, to within 0.1:
      | horizon | reference | min    | max     |
      | 1h      | 1020      | 978.64 | 1062.84 |
      | 2h      | 1020      | 946.48 | 1098.67 |
    And a trade at 1062.7 goes through

    Examples:
      | product |
      | future  |
      | spot    |

  Scenario Outline: Removing a trigger resets the one that stays, too
    Given the mark price is updated at every block end
    And a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
      | 2h      | 0.999       | 5m        |
    And the market opened at 1000
    And a trade at 980 goes through
    And 10s pass
    When the triggers are changed to:
      | horizon | probability | extension |
      | 2h      | 0.999       | 5m        |
    Then a trade at 909.5 goes through

    Examples:
      | product |
      | future  |
      | spot    |

  @except:spec-2023
  Scenario Outline: A model-free trigger that stays is reset with the others
    Given the mark price is updated at every block end
    And a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | down factor | up factor | extension |
      | 1h      | 0.99        |             |           | 60s       |
      | 2h      |             | 0.98        | 1.02      | 5m        |
    And the market opened at 1000
    And a trade at 1020 goes through
    And 10s pass
    When the triggers are changed to:
      | horizon | probability | down factor | up factor | extension |
      | 1h      | 0.999       |             |           | 60s       |
      | 2h      |             | 0.98        | 1.02      | 5m        |
    Then a trade at 1040.4 goes through

    Examples:
      | product |
      | future  |
      | spot    |

  @shows:price-history
  Scenario Outline: A longer horizon looks further back from then on
    Given the mark price is updated at every block end
    And a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 10m     | 0.95        | 60s       |
    And the market opened at 1000
    When the triggers are changed to:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And 10s pass
    And a trade at 1030 goes through
    And 59m pass
    And a buyer and a seller meet at 1042.1
    Then the market is in a price auction of 60s
    And there are no new trades

    Examples:
      | product |
      | future  |
      | spot    |
