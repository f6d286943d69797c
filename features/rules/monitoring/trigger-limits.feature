Feature: The limits on triggers hold wherever triggers are given

  @decision @open:what-is-capped
  Scenario Outline: The network's default may have <most> triggers, but not <more>
    Given the network's default is <most> triggers
    When the network's default is <more> triggers
    Then it is refused as too-many-triggers
    Given a future market with volatility 1.5 and the default triggers
    Then the market has <most> triggers

    @except:spec-2023
    Examples:
      | most | more |
      | 100  | 101  |

    @rules:spec-2023
    Examples:
      | most | more |
      | 5    | 6    |

  @shows:positive-horizon @shows:probability-range @shows:positive-extension
  Scenario Outline: A default with an <reason> is refused whole
    Given the network's default is 1 trigger
    When the network's default triggers are:
      | horizon   | probability   | extension   |
      | 2h        | 0.99          | 60s         |
      | <horizon> | <probability> | <extension> |
    Then it is refused
    Given a future market with volatility 1.5 and the default triggers
    Then the market has 1 trigger

    Examples:
      | horizon | probability | extension | reason              |
      | 0s      | 0.99        | 60s       | invalid-horizon     |
      | 1h      | 1           | 60s       | invalid-probability |
      | 1h      | 0.99        | 0s        | invalid-extension   |

  @except:spec-2023
  Scenario Outline: Factors of <down> and <up> over <horizon> are refused, at creation and in an update
    Given a future market with volatility 1.5 and the triggers:
      | horizon   | down factor | up factor | extension   |
      | <horizon> | <down>      | <up>      | <extension> |
    Then it is refused
    And the market does not exist
    Given a future market with volatility 1.5 and the triggers:
      | horizon | down factor | up factor | extension |
      | 1s      | 0.999       | 1.001     | 1s        |
    When the triggers are changed to:
      | horizon   | down factor | up factor | extension   |
      | <horizon> | <down>      | <up>      | <extension> |
    Then it is refused
    And the triggers are:
      | horizon | down factor | up factor |
      | 1s      | 0.999       | 1.001     |

    @shows:factor-range
    Examples:
      | horizon | down | up   | extension | reason         |
      | 1h      | 0.9  | 1    | 60s       | invalid-factor |
      | 1h      | 0.9  | 0.95 | 60s       | invalid-factor |
      | 1h      | 1    | 1.1  | 60s       | invalid-factor |
      | 1h      | 1.05 | 1.1  | 60s       | invalid-factor |

    @shows:positive-horizon
    Examples:
      | horizon | down | up  | extension | reason          |
      | 0s      | 0.9  | 1.1 | 60s       | invalid-horizon |

    @decision @open:down-factor-of-0
    Examples: The down factor must be positive
      | horizon | down | up  | extension | reason         |
      | 1h      | 0    | 1.1 | 60s       | invalid-factor |

  @except:spec-2023 @shows:triggers-accepted @shows:probability-range @shows:factor-range
  Scenario: In a list of both kinds, one bad trigger spoils the market
    Given a future market with volatility 1.5 and the triggers:
      | horizon | probability | down factor | up factor | extension |
      | 1h      | 0.5         |             |           | 60s       |
      | 2h      |             | 0.5         | 2         | 60s       |
    Then it is refused
    Given a future market with volatility 1.5 and the triggers:
      | horizon | probability | down factor | up factor | extension |
      | 1h      | 0.99        |             |           | 60s       |
      | 2h      |             | 0.5         | 2         | 60s       |
      | 3h      |             | 0.5         | 1         | 60s       |
    Then it is refused
    Given a future market with volatility 1.5 and the triggers:
      | horizon | probability | down factor | up factor | extension |
      | 1h      | 0.99        |             |           | 60s       |
      | 2h      |             | 0.5         | 2         | 60s       |
      | 3h      |             | 0.01        | 100       | 60s       |
    Then the market has 3 triggers

  @decision @except:spec-2023 @open:what-is-capped
  Scenario: There may be 100 model-free triggers, but not 101
    Given a future market with volatility 1.5 and 101 model-free triggers
    Then it is refused as too-many-triggers
    Given a future market with volatility 1.5 and 100 model-free triggers
    When the triggers are changed to 101 model-free triggers
    Then it is refused as too-many-triggers
    And the market has 100 triggers
    When the network's default is 101 model-free triggers
    Then it is refused as too-many-triggers

  @decision @open:probability-of-0.9
  Scenario: A probability of exactly 0.9 is refused
    Given a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.9         | 60s       |
    Then it is refused as invalid-probability
    And the market does not exist
    Given a future market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.900001    | 60s       |
    Then the market has 1 trigger

  @decision @open:refusal-reason
  Scenario Outline: The refusal of an <reason> says so
    Given a future market with volatility 1.5 and the triggers:
      | horizon   | probability   | extension   |
      | <horizon> | <probability> | <extension> |
    Then it is refused as <reason>

    Examples:
      | horizon | probability | extension | reason              |
      | 0s      | 0.99        | 60s       | invalid-horizon     |
      | 1h      | 1           | 60s       | invalid-probability |
      | 1h      | 0.99        | 0s        | invalid-extension   |

  @decision @open:refusal-reason @except:spec-2023
  Scenario: The refusal of a bad factor, or of too many triggers, says so
    Given a future market with volatility 1.5 and the triggers:
      | horizon | down factor | up factor | extension |
      | 1h      | 0.9         | 1         | 60s       |
    Then it is refused as invalid-factor
    Given a future market with volatility 1.5 and 101 triggers
    Then it is refused as too-many-triggers
