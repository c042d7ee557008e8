rtjvm_layer(gc USES support memarea)
