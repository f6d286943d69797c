Feature: A horizon must be positive

  Scenario Outline: A horizon of <horizon> is refused, in a new market and in an update
    Given a <product> market with volatility 1.5 and the triggers:
      | horizon   | probability | extension |
      | 1h        | 0.99        | 60s       |
      | <horizon> | 0.95        | 30s       |
      | 2h        | 0.999       | 5m        |
    Then it is refused as invalid-horizon
    And the market does not exist
    Given a <product> market with volatility 1.5 and the triggers:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |
    And the market opened at 1000
    When the triggers are changed to:
      | horizon   | probability | extension |
      | <horizon> | 0.95        | 30s       |
    Then it is refused as invalid-horizon
    And the triggers are:
      | horizon | probability | extension |
      | 1h      | 0.99        | 60s       |

    @0032-PRIM-015
    Examples:
      | product | horizon |
      | future  | 0s      |
      | future  | -1s     |

    @0032-PRIM-034
    Examples:
      | product | horizon |
      | spot    | 0s      |
      | spot    | -1s     |

  Scenario Outline: A horizon of <horizon> is accepted
    Given a <product> market with volatility 1.5 and the triggers:
      | horizon   | probability | extension |
      | <horizon> | 0.95        | 30s       |
    Then the triggers are:
      | horizon   | probability | extension |
      | <horizon> | 0.95        | 30s       |

    @0032-PRIM-015
    Examples:
      | product | horizon |
      | future  | 1s      |

    @0032-PRIM-034
    Examples:
      | product | horizon |
      | spot    | 1s      |

  @0032-PRIM-015 @0032-PRIM-034
  Scenario Outline: A horizon of <horizon> is refused in the network's default
    When the network's default triggers are:
      | horizon   | probability | extension |
      | <horizon> | 0.95        | 30s       |
    Then it is refused as invalid-horizon

    Examples:
      | horizon |
      | 0s      |
      | -1s     |
