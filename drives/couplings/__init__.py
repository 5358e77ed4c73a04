"""Chain couplings: two hubs in one duplex chain."""
