Feature: Giving no list of triggers is not the same as giving an empty one

  Background:
    Given the network's default triggers are:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |

  @shows:default-triggers
  Scenario: With no list, a market takes the default as it stands at its creation
    Given a future market with volatility 1.5 and the default triggers
    And the network's default is no triggers
    And the market opened at 1000
    When a buyer and a seller meet at 5000
    Then the market is in a price auction of 60s
    And there are no new trades

  @decision @open:empty-list
  Scenario: An empty list turns monitoring off
    Given a future market with volatility 1.5 and no triggers
    And the market opened at 1000
    Then the market has 0 triggers
    And there are no bounds
    And a trade at 5000 goes through

  @decision @open:empty-list
  Scenario: An update to an empty list turns it off, and a later one turns it on again
    Given the mark price is updated at every block end
    And a future market with volatility 1.5 and the default triggers
    And the market opened at 1000
    When the triggers are changed to no triggers
    Then a trade at 5000 goes through
    When 1s passes
    And the triggers are changed to 1 trigger
    And a buyer and a seller meet at 1000
    Then the market is in a price auction of 60s
    And there are no new trades

  @extreme @shows:default-triggers
  Scenario: A default of a second or of months reaches a market as it was given
    Given the network's default triggers are:
      | horizon | probability | extension |
      | 1s      | 0.95        | 1s        |
      | 90d     | 0.99        | 60d       |
    And a future market with volatility 1.5 and the default triggers
    Then the triggers are:
      | horizon | probability | extension |
      | 1s      | 0.95        | 1s        |
      | 90d     | 0.99        | 60d       |
