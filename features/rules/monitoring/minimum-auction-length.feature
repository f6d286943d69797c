Feature: A price auction lasts at least the network's minimum auction length
  Around 1000 the 1h trigger allows 959.45 to 1041.99, and the 2h trigger 927.92 to 1077.12.

  @shows:minimum-auction-length
  Scenario Outline: With a minimum of <minimum>, a trigger of 60s gives an auction of <length>
    Given the minimum auction length is <minimum>
    And a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    When a buyer and a seller meet at 1050
    And <nearly> pass
    Then the market is in a price auction of <length>
    And there are no new trades
    When 2s pass
    Then the market trades continuously
    And the new trades total 1 at 1050

    Examples:
      | minimum | length | nearly |
      | 2m      | 2m     | 119s   |
      | 30s     | 60s    | 59s    |

  @shows:minimum-auction-length
  Scenario: A minimum that is set after a market opens holds for its next auction
    Given a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    When the minimum auction length is 2m
    And a buyer and a seller meet at 950
    And 119s pass
    Then the market is in a price auction of 2m
    And there are no new trades

  @decision @open:minimum-length-timing
  Scenario: The first period gets the minimum, and an extension does not
    Given the minimum auction length is 10m
    And a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
      | 2h      | 0.999       | 5m        |
    And the market opened at 1000
    When a buyer and a seller meet at 1100
    Then the market is in a price auction of 10m
    When 10m1s pass
    Then the market is in a price auction of 15m
    And there are no new trades

  @decision @open:minimum-length-timing
  Scenario: A new minimum lengthens a running auction, and never shortens one
    Given a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    And a buyer and a seller meet at 1050
    When the minimum auction length is 2m
    Then the market is in a price auction of 2m
    When the minimum auction length is 10s
    And 61s pass
    Then the market is in a price auction of 2m
    And there are no new trades

  @decision @open:market-lifecycle
  Scenario: The opening auction gets the minimum too
    Given the minimum auction length is 2m
    And the next market has:
      | opening auction |
      | 30s             |
    And a future market with volatility 1.5 and no triggers
    When a buyer and a seller meet at 1000
    And 119s pass
    Then the market is in an opening auction of 2m
    And there are no new trades
    When 2s pass
    Then the market trades continuously
