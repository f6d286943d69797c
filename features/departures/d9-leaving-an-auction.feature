Feature: D9, an auction leaves other prices behind
  The mark price and the history do not always start again from what the auction found.

  Scenario Outline: An oracle reports during the auction
    Given the mark price is updated every 10m
    And the next market's mark price is by weight of:
      | source | name | weight | stale after |
      | oracle | feed | 1      | 10m         |
    And a future market with moves of 10 down and 10 up and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    And a buyer and a seller meet at 1050
    When the oracle "feed" reports 1045
    And 61s pass
    And the block ends
    Then the new trades total 1 at 1050
    And the mark price is <mark price>

    @rules:spec @shows:uncrossing-mark-price
    Examples: The spec
      | mark price |
      | 1050       |

    @rules:vega-0.79
    Examples: Vega
      | mark price |
      | 1045       |

  Scenario Outline: Nothing is left to uncross
    Given the mark price is updated every 10m
    And a future market with moves of 10 down and 10 up and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    And a trade at 1005 goes through
    And these orders arrive:
      | order | side | size | price |
      | ask   | sell | 1    | 1050  |
      | bid   | buy  | 1    | 1050  |
    When the order "bid" is cancelled
    And 61s pass
    Then the market trades continuously
    And the bounds are:
      | reference   |
      | <reference> |

    @rules:spec @0032-PRIM-005 @shows:reset-after-auction
    Examples: The spec
      | reference |
      | 1005      |

    @rules:vega-0.79
    Examples: Vega
      | reference |
      | 1000      |

  Scenario Outline: A spot market opens away from its first indicative price
    Given the next market has:
      | opening auction |
      | 10s             |
    And a spot market with moves of 10 down and 10 up and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And a buyer and a seller meet at 1000
    And 1s passes
    When a buyer and a seller meet at 1004 for 5
    And 10s pass
    Then the new trades total 5 at 1004
    And the bounds are:
      | reference   |
      | <reference> |

    @rules:spec @shows:bounds-at-opening
    Examples: The spec
      | reference |
      | 1004      |

    @rules:vega-0.79
    Examples: Vega
      | reference |
      | 1000      |
